package demo;

import dev.prodigram.*;
import lang.Term;

@Production("'let' name:NAME '=' term")
public record Let(String name, Term term) implements Statement {}
