import { buildLanguage } from '../support/language.js'

export const grammar = `
TOKEN : { <NUMBER: (<DIGIT>)+> }
Program : (Statement)* ;
Statement : name=IDENTIFIER "=" value=Expr ";"              :: Assign
          | "{" (body=Statement)* "}"                       :: Block
          | "return" [value=Expr] ";"                       :: Return
          | "if" test=Expr then=Statement ["else" otherwise=Statement] :: If
          | "print" values=Expr ("," values=Expr)* ";"      :: Print
          | "use" names=Names ";"                           :: Use
          | "each" (steps=Expr ";")+ "end"                  :: Each ;
Names : IDENTIFIER ("," IDENTIFIER)* ;
Items : Expr ("," Expr)* ;
Expr : left=Expr operator=("+" | "-") right=Expr :: Sum %left 10
     | left=Expr "/" right=Expr                  :: Quotient %left 20
     | "-" operand=Expr                          :: Negation %right 30
     | "--" operand=Expr                         :: Decrement %right 30
     | "(" inner=Expr ")"                        :: Group
     | "[" [items=Items] "]"                     :: Vector
     | NUMBER                                    :: Literal
     | IDENTIFIER                                :: Variable ;
`

export function buildStatements(files = {}) {
  return buildLanguage({ 'statements.equation': 'base', 'base/grammar.b': grammar, ...files })
}
