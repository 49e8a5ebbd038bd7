// JSON for ANTLR. Every decision takes one token, and actions build the records.
grammar AntlrJson;

@parser::header {
import dev.prodigram.samples.json.Json;
}

@parser::members {
private static String decode(Token string) {
  String quoted = string.getText();
  return Json.string(quoted.substring(1, quoted.length() - 1));
}
}

document returns [Json result]
  : value EOF { $result = $value.result; }
  ;

value returns [Json result]
  : '{' { List<Json.Member> members = new ArrayList<>(); }
    ( name=STRING ':' item=value { members.add(new Json.Member(decode($name), $item.result)); }
      ( ',' name=STRING ':' item=value { members.add(new Json.Member(decode($name), $item.result)); } )*
    )?
    '}' { $result = new Json.JsonObject(members); }
  | '[' { List<Json> elements = new ArrayList<>(); }
    ( item=value { elements.add($item.result); } ( ',' item=value { elements.add($item.result); } )* )?
    ']' { $result = new Json.JsonArray(elements); }
  | STRING { $result = new Json.JsonString(decode($STRING)); }
  | NUMBER { $result = new Json.JsonNumber(Double.parseDouble($NUMBER.getText())); }
  | 'true' { $result = Json.Literal.TRUE; }
  | 'false' { $result = Json.Literal.FALSE; }
  | 'null' { $result = Json.Literal.NULL; }
  ;

STRING : '"' (~["\\\u0000-\u001F] | '\\' (["\\/bfnrt] | 'u' HEX HEX HEX HEX))* '"' ;
NUMBER : '-'? ('0' | [1-9] [0-9]*) ('.' [0-9]+)? ([eE] [+\-]? [0-9]+)? ;
SPACE : [ \t\n\r]+ -> skip ;

// Hands a stray character to the parser, since the lexer would report it and carry on.
STRAY : . ;

fragment HEX : [0-9A-Fa-f] ;
