package demo;

import dev.prodigram.*;
import lang.Level;
import lang.Term;

@Production("'log' level? term")
public record Log(@Statement.Nullable Level level, Term term) implements Statement {}
