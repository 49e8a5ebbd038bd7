package demo;

import dev.prodigram.*;
import java.util.List;

@Grammar(include = lang.Numbers.class)
@Comment(open = "#")
@Comment(open = "/*", close = "*/")
@Walkable
@Production("statements* %% ';'")
public record Script(List<Statement> statements) {}
