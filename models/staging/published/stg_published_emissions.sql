{{ bundled_and_added([ref('published_emissions'), ref('world_emissions')]) }}
