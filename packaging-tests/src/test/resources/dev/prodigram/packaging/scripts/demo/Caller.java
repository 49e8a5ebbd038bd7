package demo;

public class Caller {
  Script script = ScriptParser.parse("stop");
}
