#include "ui/spreadsheet/mapping_table.h"

#include "model/document/records.h"
#include "ui/common/chrome.h"
#include "ui/common/icons.h"
#include "ui/common/wheel_guard.h"

#include <QComboBox>
#include <QCompleter>
#include <QHeaderView>
#include <QLineEdit>
#include <QStandardItemModel>

#include <algorithm>

namespace sheetsmith::ui {
namespace {

enum MappingSection { HeadingSection, SampleSection, FieldSection };

QString firstCellOf(const ImportSetup& setup, qsizetype column)
{
    constexpr qsizetype longest = 200;
    for (qsizetype row = setup.headingRow + 1; row < setup.sheet.rows.size(); ++row) {
        if (const QString cell = setup.sheet.cell(row, column).left(longest).simplified(); !cell.isEmpty())
            return cell;
    }
    return {};
}

} // namespace

MappingTable::MappingTable()
    : m_choices(new QStandardItemModel(this))
{
    setObjectName("mapping");
    setAccessibleName(tr("Columns and their fields"));
    setHeaderLabels({tr("Column"), tr("First value"), tr("Field")});
    setRootIsDecorated(false);
    setSelectionMode(NoSelection);
    setFocusPolicy(Qt::NoFocus);
    setTextElideMode(Qt::ElideMiddle);
    const int letter = fontMetrics().horizontalAdvance(u'x');
    header()->resizeSection(HeadingSection, 27 * letter);
    header()->resizeSection(SampleSection, 15 * letter);
    setMinimumWidth(82 * letter);
}

void MappingTable::showColumns(const ImportSetup& setup, const QList<ColumnOffer>& offers)
{
    // The view deletes its choosers later than its items, and until then they follow the list of choices.
    for (const QComboBox* chooser : findChildren<QComboBox*>())
        chooser->disconnect(this);
    clear();
    m_choices->clear();
    m_meanings.clear();
    m_columns = setup.columns;
    choiceFor({MappedColumn::Use::Skipped}, tr("(leave out)"));
    if (!isCollectionName(setup.kind))
        choiceFor({MappedColumn::Use::Address}, tr("UUID"));
    QHash<QString, int> namesakes;
    for (const ColumnOffer& offer : offers)
        ++namesakes[offer.title];
    for (const ColumnOffer& offer : offers) {
        if (!offer.column.isFinal)
            choiceFor({MappedColumn::Use::Field, offer.column.path},
                      namesakes[offer.title] > 1 ? QString("%1 (%2)").arg(offer.title, offer.column.text())
                                                 : offer.title);
    }
    for (const MappedColumn& mapped : std::as_const(m_columns)) {
        if (mapped.use == MappedColumn::Use::Field)
            choiceFor(
                mapped,
                offerOf(offers.isEmpty() ? QList<SchemaPtr>() : QList{offers.first().schema}, {mapped.path}).title);
    }

    for (qsizetype column = 0; column < m_columns.size(); ++column) {
        const QString heading = setup.heading(column);
        const QString sample = firstCellOf(setup, column);
        if (setup.isContinued(column) || (heading.isEmpty() && sample.isEmpty()))
            continue;
        auto* item =
            new QTreeWidgetItem(this, {QString("%1  %2").arg(columnLetters(column), heading.simplified()), sample});
        item->setToolTip(HeadingSection, literalToolTip(heading));
        item->setToolTip(SampleSection, literalToolTip(sample));
        mark(item, m_columns[column]);
        QComboBox* chooser = makeChooser(column, heading);
        setItemWidget(item, FieldSection, chooser);
        connect(chooser, &QComboBox::currentIndexChanged, this, [this, item, column](int choice) {
            if (choice < 0)
                return;
            m_columns[column] = m_meanings[choice];
            mark(item, m_columns[column]);
            emit mappingChanged();
        });
    }
}

int MappingTable::choiceFor(const MappedColumn& mapped, const QString& title)
{
    const auto known = std::find_if(m_meanings.cbegin(), m_meanings.cend(), [&mapped](const MappedColumn& each) {
        return each.use == mapped.use && each.path == mapped.path;
    });
    if (known != m_meanings.cend())
        return int(known - m_meanings.cbegin());
    auto* choice = new QStandardItem(title);
    if (!mapped.path.isEmpty())
        choice->setToolTip(literalToolTip(pathText(mapped.path)));
    m_choices->appendRow(choice);
    m_meanings.append(mapped);
    return m_choices->rowCount() - 1;
}

QComboBox* MappingTable::makeChooser(qsizetype column, const QString& heading)
{
    using Use = MappedColumn::Use;
    const MappedColumn& mapped = m_columns[column];
    auto* chooser = new WheelGuarded<QComboBox>;
    chooser->setObjectName("field" + columnLetters(column));
    chooser->setAccessibleName(tr("Field for %1").arg(heading));
    chooser->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    chooser->setMaxVisibleItems(20);
    chooser->setModel(m_choices);
    chooser->setEditable(true);
    chooser->setInsertPolicy(QComboBox::NoInsert);
    chooser->completer()->setCompletionMode(QCompleter::PopupCompletion);
    chooser->completer()->setFilterMode(Qt::MatchContains);
    chooser->lineEdit()->setPlaceholderText(tr("Choose a field"));
    const bool isUsed = mapped.use == Use::Field || mapped.use == Use::Address;
    chooser->setCurrentIndex(isUsed ? choiceFor(mapped) : mapped.use == Use::Ambiguous ? -1 : 0);
    chooser->lineEdit()->setCursorPosition(0);
    // Text that names no field must not look like a choice.
    connect(chooser->lineEdit(), &QLineEdit::editingFinished, chooser, [chooser] {
        chooser->setEditText(chooser->itemText(chooser->currentIndex()));
        chooser->lineEdit()->setCursorPosition(0);
    });
    return chooser;
}

void MappingTable::mark(QTreeWidgetItem* item, const MappedColumn& mapped)
{
    item->setIcon(HeadingSection, mapped.use == MappedColumn::Use::Ambiguous ? alertIcon("error")
                                  : mapped.use == MappedColumn::Use::Unknown ? icon("note")
                                                                             : QIcon());
}

} // namespace sheetsmith::ui
