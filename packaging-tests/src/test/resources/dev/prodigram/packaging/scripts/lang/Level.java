package lang;

public enum Level {
  WARN,
  INFO
}
