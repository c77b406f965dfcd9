#include "ui/table/range_commands.h"

#include "model/spreadsheet/cell_text.h"
#include "model/spreadsheet/delimited.h"
#include "ui/bulk/plan_dialog.h"
#include "ui/common/retranslation.h"
#include "ui/dialogs/messages.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>

#include <algorithm>

namespace sheetsmith::ui {

RangeCommands::RangeCommands(World& world, GridView* view)
    : QObject(view)
    , m_world(world)
    , m_view(view)
    , m_grid(view->grid())
{
    const auto add = [this](const char* name, const char* text, const QList<QKeySequence>& keys,
                            const std::function<void()>& act) {
        auto* action = new QAction(this);
        action->setObjectName(name);
        action->setShortcuts(keys);
        action->setShortcutContext(Qt::WidgetShortcut);
        keepTranslated(m_view, [action, text] { action->setText(tr(text)); });
        connect(action, &QAction::triggered, this, act);
        m_view->addAction(action);
    };
    add("openRows", QT_TR_NOOP("&Open"), {Qt::Key_Return, Qt::Key_Enter}, [view] { view->openSelected(); });
    add("editCell", QT_TR_NOOP("&Edit the Cell"), {Qt::Key_F2}, [view] { view->editCurrent(); });
    add("copyCells", QT_TR_NOOP("&Copy"), QKeySequence::keyBindings(QKeySequence::Copy), [this] { copy(false); });
    add("copyWithTitles", QT_TR_NOOP("Copy with &Titles"), {Qt::CTRL | Qt::SHIFT | Qt::Key_C}, [this] { copy(true); });
    add("pasteCells", QT_TR_NOOP("&Paste"), QKeySequence::keyBindings(QKeySequence::Paste), [this] { paste(); });
    add("fillDown", QT_TR_NOOP("&Fill Down"), {Qt::CTRL | Qt::Key_D}, [this] { fillDown(); });
    add("clearCells", QT_TR_NOOP("C&lear"), {Qt::Key_Delete, Qt::Key_Backspace}, [this] { clear(); });
}

void RangeCommands::forEachSelected(const std::function<void(int, int)>& visit) const
{
    // Ranges may overlap.
    const int width = m_grid.columnCount();
    QList<bool> isSelected(qsizetype(m_grid.rowCount()) * width, false);
    const QItemSelection selection = m_view->selectionModel()->selection();
    for (const QItemSelectionRange& range : selection) {
        for (qsizetype row = range.top(); range.isValid() && row <= range.bottom(); ++row)
            std::fill_n(isSelected.begin() + (row * width) + range.left(), range.width(), true);
    }
    for (qsizetype cell = 0; cell < isSelected.size(); ++cell) {
        if (isSelected.at(cell))
            visit(int(cell / width), int(cell % width));
    }
}

void RangeCommands::copy(bool withTitles)
{
    const QList<int> rows = m_view->rowsOfSelection();
    const QList<int> columns = m_view->columnsOfSelection();
    if (rows.isEmpty())
        return;
    const QChar decimalSign = clipboardDecimalSign();
    CellRows cells;
    if (withTitles) {
        cells.append(QStringList());
        for (const int column : columns)
            cells.last().append(columnTitle(m_grid.offerAt(column)));
    }
    for (const int row : rows) {
        cells.append(QStringList());
        for (const int column : columns)
            cells.last().append(cellText(m_grid.cellAt(row, column).value, decimalSign));
    }
    QGuiApplication::clipboard()->setText(writeDelimited(cells, u'\t', decimalSign));
    emit message(tr("Cells copied: %L1").arg(rows.size() * columns.size()));
}

void RangeCommands::paste()
{
    const QList<int> rows = m_view->rowsOfSelection();
    const QList<int> columns = m_view->columnsOfSelection();
    const Result<CellRows> cells = readDelimited(QGuiApplication::clipboard()->text(), u'\t');
    if (!cells) {
        showError(m_view, tr("Nothing was pasted."), cells.error());
        return;
    }
    if (rows.isEmpty() || cells->isEmpty()) {
        emit message(rows.isEmpty() ? tr("Select a cell to paste into.") : tr("The clipboard holds no text."));
        return;
    }
    const qsizetype height = cells->size();
    qsizetype width = 1;
    for (const QStringList& line : *cells)
        width = std::max(width, line.size());

    Fillings fillings;
    const auto put = [&](int row, int column, qsizetype down, qsizetype across) {
        if (const QStringList& line = cells->at(down % height); across % width < line.size())
            fillings[row].append(Filling{column, line.at(across % width)});
    };
    QList<Error> refusals;
    if (rows.size() % height == 0 && columns.size() % width == 0) {
        // As in a spreadsheet, what fits the selection a whole number of times is repeated.
        forEachSelected([&](int row, int column) {
            put(row, column, std::lower_bound(rows.begin(), rows.end(), row) - rows.begin(), columns.indexOf(column));
        });
    } else {
        const qsizetype fitDown = std::min<qsizetype>(height, m_grid.rowCount() - rows.first());
        const qsizetype fitAcross = std::min<qsizetype>(width, m_grid.columnCount() - columns.first());
        for (int down = 0; down < fitDown; ++down) {
            for (int across = 0; across < fitAcross; ++across)
                put(rows.first() + down, columns.first() + across, down, across);
        }
        if (fitDown < height)
            refusals.append(Error{tr("Rows that reach below the table, and are left out: %L1").arg(height - fitDown)});
        if (fitAcross < width)
            refusals.append(
                Error{tr("Columns that reach past the table, and are left out: %L1").arg(width - fitAcross)});
    }
    write(tr("Paste into the Table"), fillings, refusals);
}

void RangeCommands::fillDown()
{
    const bool isOneRow = m_view->rowsOfSelection().size() == 1;
    QHash<int, Json> tops;
    Fillings fillings;
    forEachSelected([&](int row, int column) {
        if (isOneRow && row > 0)
            tops.insert(column, m_grid.cellAt(row - 1, column).value);
        if (tops.contains(column))
            fillings[row].append(Filling{column, std::nullopt, tops.value(column)});
        else
            tops.insert(column, m_grid.cellAt(row, column).value);
    });
    if (fillings.isEmpty())
        emit message(tr("Select a cell, and those below it that are to get its value."));
    else
        write(tr("Fill Down"), fillings);
}

void RangeCommands::clear()
{
    Fillings fillings;
    forEachSelected([&](int row, int column) { fillings[row].append(Filling{column, QString("")}); });
    if (!fillings.isEmpty())
        write(tr("Clear Cells"), fillings);
}

void RangeCommands::write(const QString& label, const Fillings& fillings, const QList<Error>& refusals)
{
    // The worker gets its own copies: the grid may be read anew meanwhile.
    const Planning planning = [label, fillings, refusals, snapshot = m_grid.snapshot()](const World& world,
                                                                                        const Progress& progress) {
        Result<Plan> plan = planFillings(world, label, snapshot, fillings, progress);
        if (plan)
            plan->refusals = refusals + plan->refusals;
        return plan;
    };
    if (fillings.size() != 1 || fillings.first().size() > 1 || !refusals.isEmpty()) {
        if (runPlan(m_view, m_world, label, planning))
            emit message(tr("Done: %1.").arg(m_world.undoLabel()));
        return;
    }
    const Result<Outcome> outcome = guarded([&] {
        const Plan plan = planning(m_world, Progress()).orThrow();
        if (!plan.refusals.isEmpty())
            fail(plan.refusals.first());
        return Outcome{applyPlan(m_world, plan).orThrow().created, plan.notices};
    });
    if (!outcome)
        showError(m_view, tr("The cell was not changed."), outcome.error());
    else if (!outcome->notices.isEmpty())
        emit message(outcome->notices.first().text());
}

} // namespace sheetsmith::ui
