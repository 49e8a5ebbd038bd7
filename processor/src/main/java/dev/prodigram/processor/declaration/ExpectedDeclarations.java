package dev.prodigram.processor.declaration;

import dev.prodigram.processor.problem.Origin;
import java.util.Map;

/**
 * The texts of a grammar's {@code @Expected} annotations.
 *
 * @param ofTypes by qualified name
 * @param ofMembers those on methods and enum constants, by the origin of each production or token
 */
public record ExpectedDeclarations(Map<String, String> ofTypes, Map<Origin, String> ofMembers) {}
