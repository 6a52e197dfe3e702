import steps, { Main } from '../steps.equation'

const program = `say "ready"
repeat 2:
    say "hip"

    # Both blocks close at the end of the text.
    repeat 2:
        say "hooray"`

new Main().run(steps.parse(program))
