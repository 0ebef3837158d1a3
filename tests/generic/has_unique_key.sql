{# The model's primary key holds. It raises, because dbt prints an error's text but only the count of failing rows. #}
{% test has_unique_key(model) %}
{%- set node = graph.nodes['model.carbonbook.' ~ model.identifier] if execute else {'constraints': [], 'columns': {}} %}
{%- set key = '"' ~ primary_key_columns(node) | join('", "') ~ '"' %}
select count(*) as repeats
from {{ model }}
group by {{ key }}
having case
    when count(*) > 1
        then error('{{ model.identifier }} has ' || count(*) || ' rows with the key ' || concat_ws(', ', {{ key }}))
    else false
end
{% endtest %}
