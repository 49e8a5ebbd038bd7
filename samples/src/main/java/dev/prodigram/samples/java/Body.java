package dev.prodigram.samples.java;

/** What follows an arrow, in a lambda or a switch rule. Only a rule's body can be a throw. */
public sealed interface Body permits Expression, Statement.Block, Statement.Throw {}
