import { seeded } from './random.mjs'

const names = ['Amara', 'Bruno', 'Chen', 'Dalia', 'Emeka', 'Freya', 'Goran', 'Zoë']
const cities = ['Austin', 'Lagos', 'Oslo', 'Lima', 'Pune', 'Perth', 'São Paulo', '東京']

/** An order from a shop's API, with every kind of value, some escapes and some text beyond ASCII. */
function order(random) {
  const { below, pick, some, words } = random
  const name = pick(names)
  return {
    id: 100000 + below(900000),
    placedAt: new Date(1.7e12 + below(3e7) * 1000).toISOString(),
    status: pick(['open', 'paid', 'shipped', 'cancelled']),
    gift: below(5) === 0,
    coupon: below(3) ? null : `SAVE${below(50)}`,
    customer: {
      name,
      email: `${name.toLowerCase()}${below(1000)}@example.com`,
      address: { city: pick(cities), position: [below(18e5) / 1e4 - 90, below(36e5) / 1e4 - 180].map(rounded) },
    },
    lines: some(1, 3, () => line(random)),
    tags: some(0, 4, () => words(1, 1)),
    note: below(4) ? words(0, 14) : `"${words(1, 3)}"\n${words(2, 8)}`,
  }
}

const line = ({ below, words }) => ({ title: words(2, 4), quantity: 1 + below(9), price: below(20000) / 100 })
const rounded = (number) => Number(number.toFixed(4))

/** A document of `size` characters, or up to one line of an order more. */
export function jsonDocument(size) {
  const random = seeded(2024)
  const write = (orders) => JSON.stringify({ orders }, null, 2)
  const orders = []
  let length = write([]).length
  for (;;) {
    const next = order(random)
    const added = write([0, next]).length - write([0]).length
    if (length + added > size) break
    orders.push(next)
    length += added
  }
  while (write(orders).length < size) orders.at(-1).lines.push(line(random))
  return write(orders)
}
