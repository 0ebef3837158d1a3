{{ bundled_and_added([]) }}
