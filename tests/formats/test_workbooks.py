import datetime as dt
import io
import zipfile

import openpyxl
import pytest
import xlwt

import contestgrid as cg
from tests.support import bundled, iaru_points, read, zipped

ROWS = [
    ["An invented log"],
    ["Callsign:", "G4QAA", None, "Locator", "IO91WM"],
    [],
    ["Date", "Time", "Band", "Call", "Nr sent", "Locator"],
    [dt.date(2026, 7, 7), dt.time(19, 1), 144, "M0QBA", 1, "IO93FB"],
    [None, 1905, 144, "M0QBB", 2, "IO83PM"],
]


def xlsx(rows=ROWS, far=None):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Type your log into the next sheet."])
    sheet = book.create_sheet("Log")
    for row in rows:
        sheet.append(row)
    if far:
        sheet[far] = "x"
    book.save(stream)
    return stream.getvalue()


def xls():
    book, stream = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("Log")
    for down, row in enumerate(ROWS):
        for across, cell in enumerate(row):
            form = {dt.date: "MM/DD/YY", dt.time: "hh:mm"}.get(type(cell), "General")
            sheet.write(down, across, cell, xlwt.easyxf(num_format_str=form))
    book.save(stream)
    return stream.getvalue()


def ods(more=""):
    def element(cell):
        if isinstance(cell, str):
            return (
                f"<table:table-cell "
                f'office:value-type="string"><text:p>{cell}</text:p></table:table-cell>'
            )
        value = {
            dt.date: f'office:value-type="date" office:date-value="{cell}"',
            dt.time: 'office:value-type="time" office:time-value="PT19H01M00S"',
            int: f'office:value-type="float" office:value="{cell}" table:formula="of:={cell}+0"',
        }.get(type(cell), "")
        return f"<table:table-cell {value}/>"

    rows = "".join(
        f"<table:table-row>{''.join(map(element, row))}</table:table-row>" for row in ROWS
    )
    content = (
        f"<office:spreadsheet><table:table "
        f'table:name="Log">{rows}{more}</table:table></office:spreadsheet>'
    )
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    return zipped(
        {"mimetype": kind, "META-INF/manifest.xml": "<manifest/>", "content.xml": content}
    )


@pytest.mark.parametrize("make", [xlsx, xls, ods])
def test_a_typed_log_with_its_labels(make):
    log = read(make())
    score = cg.score(log, bundled("rsgb-ukac"))
    assert score.total == iaru_points("IO91WM", "IO93FB") + iaru_points("IO91WM", "IO83PM") + 1000
    assert (log.format, score.call) == (make.__name__, "G4QAA")
    assert [(q.line, f"{q.time:%H%M}", q.fields["STX"]) for q in log.qsos] == [
        (5, "1901", "1"),
        (6, "1905", "2"),
    ]


REPEATED = (
    '<table:table-row table:number-rows-repeated="1000000"><table:table-cell office:value="1" '
    'office:value-type="float" table:number-columns-repeated="16000"/></table:table-row>'
)
SPACES = (
    '<table:table-row><table:table-cell office:value-type="string"><text:p>'
    '<text:s text:c="2000000000"/></text:p></table:table-cell></table:table-row>'
)


@pytest.mark.parametrize(
    "make", [lambda: xlsx(far="XFD1048576"), lambda: ods(REPEATED), lambda: ods(SPACES)]
)
def test_a_small_file_that_would_fill_the_memory_is_refused(make):
    with pytest.raises(cg.LogError, match="past the limit for a workbook"):
        read(make())


def test_a_workbook_that_unpacks_to_too_much_is_refused():
    stream = io.BytesIO(xlsx())
    with zipfile.ZipFile(stream, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet9.xml", b" " * (33 << 20))
    with pytest.raises(cg.LogError, match="limit of 32 MiB"):
        read(stream.getvalue())


def test_a_workbook_without_a_log_and_a_word_file_are_named():
    with pytest.raises(cg.LogError, match="none of its sheets"):
        read(xlsx([["Shopping", "Price"]]))
    with pytest.raises(cg.LogError, match="is a Word"):
        read(zipped({"word/document.xml": "<document/>"}))
