#include "ui/history/difference_view.h"

#include "model/base/json_text.h"
#include "model/document/kinds.h"
#include "ui/browser/labels.h"
#include "ui/common/chrome.h"
#include "ui/common/icons.h"
#include "ui/panels/panel_table.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPlainTextEdit>
#include <QStandardItemModel>

namespace sheetsmith::ui {
namespace {

constexpr int fieldIndexRole = Qt::UserRole;

QString wholeText(const Json& value)
{
    return value.isString() || value.isAbsent() ? value.toString()
                                                : QString::fromUtf8(writeJson(value, JsonStyle::Indented));
}

/// A folder's id and a type's key mean nothing to the reader.
FieldChange withNames(const World& world, const Uuid& holder, FieldChange field)
{
    const DocumentKind* kind = findKind(holder.kind());
    const auto name = [&](const Json& value, QString& text) {
        const QString key = value.toString();
        if (!kind || key.isEmpty())
            return;
        if (field.path == Path{"folder"}) {
            const Result<Json> folder = world.source(Uuid(holder.pack(), "Folder", key));
            text = folder ? shownName((*folder)["name"].toString()) : DifferenceView::tr("A deleted folder");
        } else if (field.path == Path{"type"}) {
            text = kind->typed ? documentTypeLabel(world, kind->name, key) : kindPluralLabel(key);
        }
    };
    name(field.before, field.beforeText);
    name(field.after, field.afterText);
    return field;
}

} // namespace

DifferenceView::DifferenceView(const World& world)
    : QSplitter(Qt::Vertical)
    , m_world(world)
    , m_model(new QStandardItemModel(0, 3, this))
    , m_table(new PanelTable(m_model, {}))
    , m_full(new QWidget)
    , m_before(new QPlainTextEdit)
    , m_after(new QPlainTextEdit)
    , m_headings{tr("Before"), tr("After")}
{
    m_table->setObjectName("differences");
    m_table->setAccessibleName(tr("Fields"));
    m_table->setFrameShape(QFrame::StyledPanel);
    m_table->header()->setSectionResizeMode(QHeaderView::Stretch);
    auto* sides = new QHBoxLayout(m_full);
    sides->setContentsMargins({});
    for (QPlainTextEdit* side : {m_before, m_after}) {
        side->setReadOnly(true);
        side->setTabChangesFocus(true);
        sides->addWidget(side);
    }
    addWidget(m_table);
    addWidget(m_full);
    setChildrenCollapsible(false);
    setStretchFactor(0, 2);
    setStretchFactor(1, 1);
    m_full->hide();
    connect(m_table->selectionModel(), &QItemSelectionModel::currentRowChanged, this, &DifferenceView::showInFull);
}

void DifferenceView::setHeadings(const QString& before, const QString& after)
{
    m_headings = QStringList{before, after};
}

void DifferenceView::showNotice(const QString& text)
{
    m_model->setRowCount(0);
    m_fields.clear();
    m_full->hide();
    m_table->setHeaderHidden(true);
    m_table->setEmptyNotice(text);
}

void DifferenceView::compare(const Uuid& uuid, const Json& before, const Json& after)
{
    using Action = LevelChange::Action;
    showNotice(before == after ? tr("There is no difference.") : tr("Only the order or the spelling differs."));
    const bool isListing = before.isAbsent();
    m_model->setHorizontalHeaderLabels({tr("Field"), m_headings.first(), isListing ? tr("Value") : m_headings.last()});
    m_table->setHeaderHidden(false);
    m_table->setColumnHidden(1, isListing);
    m_before->setHidden(isListing);
    m_before->setAccessibleName(m_headings.first());
    m_after->setAccessibleName(m_headings.last());
    QFont bold = font();
    bold.setBold(true);
    const QList<LevelChange> levels = levelChanges(m_world, uuid, before, after);
    m_table->setRootIsDecorated(levels.size() > 1 || levels.value(0).uuid != uuid);
    for (const LevelChange& level : levels) {
        QStandardItem* parent = m_model->invisibleRootItem();
        if (level.uuid != uuid) {
            const QString name = shownName(level.name);
            const bool isRemoved = level.action == Action::Removed;
            parent = new QStandardItem(kindIcon(level.uuid.kind()), isListing || level.action == Action::Changed ? name
                                                                    : isRemoved ? tr("Removed: %1").arg(name)
                                                                                : tr("Added: %1").arg(name));
            parent->setFont(bold);
            m_model->appendRow(parent);
            m_table->setFirstColumnSpanned(parent->row(), {}, !isListing);
        }
        for (const FieldChange& field : level.fields)
            parent->appendRow(fieldRow(withNames(m_world, level.uuid, field)));
        if (level.action == Action::Changed)
            m_table->expand(parent->index());
    }
}

QList<QStandardItem*> DifferenceView::fieldRow(const FieldChange& field)
{
    const QList<QStandardItem*> row{new QStandardItem(field.title), new QStandardItem(field.beforeText),
                                    new QStandardItem(field.afterText)};
    row.first()->setToolTip(literalToolTip(field.title + '\n' + pathText(field.path)));
    row.first()->setData(m_fields.size(), fieldIndexRole);
    row.at(1)->setForeground(palette().placeholderText());
    m_fields.append(field);
    return row;
}

void DifferenceView::showInFull(const QModelIndex& index)
{
    const QVariant position = index.siblingAtColumn(0).data(fieldIndexRole);
    if (!position.isValid())
        return;
    const FieldChange field = m_fields.value(position.toInt());
    m_before->setPlainText(wholeText(field.before));
    m_after->setPlainText(wholeText(field.after));
    m_full->show();
}

} // namespace sheetsmith::ui
