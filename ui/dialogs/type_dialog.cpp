#include "ui/dialogs/type_dialog.h"

#include "model/document/levels.h"
#include "model/world/type_change.h"
#include "ui/browser/labels.h"
#include "ui/common/chrome.h"
#include "ui/common/icons.h"
#include "ui/dialogs/form_dialog.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QTreeWidget>

namespace sheetsmith::ui {
namespace {

QList<Subtype> otherSubtypes(const World& world, const Uuid& uuid)
{
    QList<Subtype> subtypes = world.subtypes(uuid.kind());
    subtypes.removeIf([own = subtypeOf(uuid.kind(), world.source(uuid).valueOr({}))](const Subtype& subtype) {
        return !subtype.creatable || subtype.key == own;
    });
    return subtypes;
}

class TypeDialog : public FormDialog
{
    Q_DECLARE_TR_FUNCTIONS(TypeDialog)

public:
    TypeDialog(QWidget* parent, World& world, const Entry& entry)
        : FormDialog(parent, tr("Change the Type of %1").arg(entry.name), tr("Change Type"))
        , m_world(world)
        , m_uuid(entry.uuid)
        , m_oldLabel(documentTypeLabel(world, entry.uuid.kind(), entry.type))
    {
        setObjectName("typeDialog");
        m_type->setObjectName("type");
        for (const Subtype& subtype : otherSubtypes(world, m_uuid))
            m_type->addItem(subtype.label, subtype.key);
        m_type->setCurrentIndex(bestFit());
        form()->addRow(tr("&New type:"), m_type);
        m_summary->setObjectName("summary");
        m_summary->setWordWrap(true);
        form()->addRow(m_summary);
        m_tree->setObjectName("fields");
        m_tree->setAccessibleName(tr("Fields"));
        m_tree->setUniformRowHeights(true);
        m_tree->setColumnCount(3);
        form()->addRow(m_tree);
        form()->addRow(
            hintLabel(tr("The name, the image and embedded documents stay. Undo brings back what is dropped.")));

        const int letter = fontMetrics().horizontalAdvance('x');
        m_tree->setColumnWidth(0, letter * 52);
        m_tree->setColumnWidth(1, letter * 32);
        resize(letter * 124, fontMetrics().height() * 32);
        connect(m_type, &QComboBox::currentIndexChanged, this, [this] { preview(); });
        preview();
        m_type->setFocus();
    }

    void accept() override
    {
        if (const Result<Outcome> outcome = changeType(m_world, m_uuid, m_type->currentData().toString()); !outcome)
            complain(outcome.error().text(), m_type);
        else
            FormDialog::accept();
    }

private:
    /// The index of the type that keeps the most.
    int bestFit() const
    {
        QList<qsizetype> kept;
        for (int index = 0; index < m_type->count(); ++index) {
            const TypeChange change = planTypeChange(m_world, m_uuid, m_type->itemData(index).toString()).valueOr({});
            kept.append(std::count_if(change.fields.begin(), change.fields.end(),
                                      [](const FieldFate& field) { return field.kind == FieldFate::Kind::Kept; }));
        }
        return int(std::max_element(kept.cbegin(), kept.cend()) - kept.cbegin());
    }

    void preview()
    {
        m_tree->clear();
        m_tree->setHeaderLabels({tr("Field"), tr("As %1").arg(m_oldLabel), tr("As %1").arg(m_type->currentText())});
        const Result<TypeChange> change = planTypeChange(m_world, m_uuid, m_type->currentData().toString());
        actionButton()->setEnabled(bool(change));
        if (!change) {
            m_summary->setText(change.error().text());
            return;
        }
        const qsizetype dropped = addGroup(change->fields, FieldFate::Kind::Dropped, tr("Dropped (%L1)"));
        const qsizetype converted = addGroup(change->fields, FieldFate::Kind::Converted, tr("Converted (%L1)"));
        const qsizetype kept = addGroup(change->fields, FieldFate::Kind::Kept, tr("Kept (%L1)"));
        m_summary->setText(
            dropped + converted == 0
                ? tr("Every value fits the new type.")
                : tr("Values dropped: %L1, converted: %L2, kept: %L3.").arg(dropped).arg(converted).arg(kept));
    }

    qsizetype addGroup(QList<FieldFate> fields, FieldFate::Kind kind, const QString& title)
    {
        fields.removeIf([kind](const FieldFate& field) { return field.kind != kind; });
        if (fields.isEmpty())
            return 0;
        auto* group = new QTreeWidgetItem(m_tree, {title.arg(fields.size())});
        QFont bold = font();
        bold.setBold(true);
        group->setFont(0, bold);
        if (kind == FieldFate::Kind::Dropped)
            group->setIcon(0, alertIcon("warning"));
        for (const FieldFate& field : std::as_const(fields)) {
            constexpr qsizetype longest = 1000;
            auto* row =
                new QTreeWidgetItem(group, {field.label, field.before.left(longest), field.after.left(longest)});
            for (int column = 0; column < m_tree->columnCount(); ++column)
                row->setToolTip(column, literalToolTip(row->text(column)));
        }
        group->setExpanded(true);
        return fields.size();
    }

    World& m_world;
    Uuid m_uuid;
    QString m_oldLabel;
    QComboBox* m_type = new QComboBox;
    QLabel* m_summary = literalLabel();
    QTreeWidget* m_tree = new QTreeWidget;
};

} // namespace

bool canChangeType(const World& world, const Uuid& uuid)
{
    return world.access().isAdmin() && !world.session().isViewing && !otherSubtypes(world, uuid).isEmpty();
}

QString askAndChangeType(QWidget* parent, World& world, const Uuid& uuid)
{
    if (!canChangeType(world, uuid))
        return QObject::tr("This world has no other type for this document.");
    TypeDialog dialog(parent, world, entryOf(uuid, world.source(uuid).valueOr({})));
    return dialog.exec() == QDialog::Accepted ? QObject::tr("Done: %1.").arg(world.undoLabel()) : QString();
}

} // namespace sheetsmith::ui
