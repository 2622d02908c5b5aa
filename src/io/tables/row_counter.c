#include "io/tables/row_counter.h"

#include "io/text/decimal.h"

static bool holds(const table_reader *row, size_t column, size_t wanted)
{
    size_t number = 0;
    return decimal_parse_count(table_cell(row, column), &number) && number == wanted;
}

static gpb_status count_rows(table_reader *row, row_counter *counter, gpb_error *error)
{
    TRY(table_next(row, error));
    *counter = (row_counter){.start = holds(row, 0, 1), .path = true};
    for (bool steps_on = true; row->count > 0; counter->rows++) {
        if (!holds(row, 0, counter->start + counter->rows)) {
            counter->rows = 0;
            break;
        }
        counter->path = counter->path && steps_on;
        steps_on = holds(row, 1, counter->start + counter->rows + 1);
        TRY(table_next(row, error));
    }
    return GPB_OK;
}

gpb_status row_counter_find(const table_reader *like, line_reader lines, row_counter *counter,
                            gpb_error *error)
{
    table_reader row = table_open(lines, like->delimiter, like->comments);
    const gpb_status status = count_rows(&row, counter, error);
    table_close(&row);
    return status;
}
