// Random queries that are dense with what has to be grouped: runs of operators, of joins and of set operations, with few parentheses.

const list = (text: string) => text.split(/,\s+/)

const COMMON = {
  infix:
    list(`or, and, or, and, =, <>, <, >=, like, not like, ilike, similar to, is distinct from, is not distinct from, @>,
    ->, ->>, ||, &, <<, ~, +, -, *, /, %, ^, at time zone, operator(s.+), between x and, not between x + y and,
    between x = y and, like x escape, not ilike x || y escape`),
  prefix: list('not, not, -, +, ~, @'),
  postfix:
    list(`is null, is not true, isnull, notnull, ::int, collate "C", in (1), not in (1, 2), in (select 1), = any (q),
    < all (select 1), like any (q), + all (q), [1]`),
  atoms: list('a, b, c, d, t.e, 1, f(a), $1'),
  joins: list('join, left join, full outer join, inner join'),
  bareJoins: list('cross join, natural join, natural left join'),
  afterSource: [],
  setOperators: list('union, union all, except, intersect, intersect all'),
}

const OWN = {
  postgres: { postfix: list('at local, is json, is document, is not normalized') },
  duckdb: {
    infix: list('->, ->>, //, **, glob'),
    prefix: list('lambda x:'),
    postfix: list('in l, not in l, in [1], in f(a), in $1, in l[1], not null, !, .f()'),
    atoms: list("[1], {k: 1}, interval 1 day, 'x'"),
    joins: list('asof join, semi join, anti join'),
    bareJoins: list('positional join'),
    afterSource: list('pivot (sum(a) for b in (1)), unpivot (a for b in (c))'),
    setOperators: list('union by name'),
  },
}

export function chainMaker(dialect: string, seed = 1) {
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit
  const any = (kind) => {
    const items = [...COMMON[kind], ...(OWN[dialect][kind] ?? [])]
    return items[below(items.length)] ?? ''
  }
  const oneIn = (odds, make) => (below(odds) ? '' : make())
  const times = (count, make) => Array.from({ length: count }, make).join(' ')

  const atom = () => oneIn(15, () => `(${expression(1)})`) || any('atoms')
  const operand = () => `${oneIn(5, () => any('prefix'))} ${atom()} ${oneIn(4, () => any('postfix'))}`
  const expression = (operators) => `${operand()} ${times(operators, () => `${any('infix')} ${operand()}`)}`

  const table = () => `t${below(9)} ${oneIn(10, () => any('afterSource'))}`
  const condition = () => oneIn(2, () => 'using (k)') || `on ${expression(below(2))}`
  const join = () =>
    oneIn(3, () => `${any('bareJoins')} ${table()}`) || `${any('joins')} ${table()} ${oneIn(3, join)} ${condition()}`
  const source = () => `${table()} ${times(2 + below(2), () => oneIn(5, () => `, ${table()}`) || join())}`

  const term = () => oneIn(8, () => `(${compound()})`) || oneIn(6, () => 'values (1)') || `select ${below(9)}`
  const compound = () =>
    `${term()} ${times(2 + below(2), () => `${any('setOperators')} ${term()}`)} ${oneIn(4, () => 'order by 1 limit 1')}`

  const selected = () => `select ${expression(2 + below(3))} as z`
  const kinds = [selected, selected, selected, () => `select 1 from ${source()}`, compound]
  return () => kinds[below(kinds.length)]().replace(/ +/g, ' ').trim()
}
