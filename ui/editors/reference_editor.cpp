#include "ui/editors/reference_editor.h"

#include "model/document/references.h"
#include "ui/common/icons.h"
#include "ui/dialogs/document_picker.h"
#include "ui/editors/controls.h"
#include "ui/editors/prompt.h"
#include "ui/editors/registry.h"
#include "ui/editors/several_binding.h"

#include <QBoxLayout>
#include <QMenu>
#include <QPushButton>
#include <QToolButton>

namespace sheetsmith::ui {
namespace {

/// Empty unless it is a Reference to a record.
QString collectionOfTargets(const Field& field)
{
    return field.option("reference").toString();
}

bool storesBareId(const Field& field)
{
    return field.typeName() == u"ForeignDocumentField" || !collectionOfTargets(field).isEmpty();
}

/// A bare id names one of the world's own documents, but a folder is in the pack of what it holds.
QString packOfTargets(const Binding& binding, const Field& field)
{
    return field.option("documentType").toString() == u"Folder" ? binding.holder().pack() : QString();
}

/// A button with the target's name that opens it, and one that picks another.
class ReferenceEditor final : public Editor
{
    Q_DECLARE_TR_FUNCTIONS(ReferenceEditor)

public:
    ReferenceEditor(Binding& binding, const FieldNode& node)
        : Editor(binding, node)
        , m_link(new QPushButton)
    {
        auto* frame = new QWidget;
        QToolButton* pick = iconButton("search", tr("Choose Document"));
        m_link->setMinimumWidth(80);
        QBoxLayout* row = rowLayout(frame);
        row->addWidget(m_link, 1);
        row->addWidget(pick);
        setWidget(frame, m_link);
        connect(pick, &QToolButton::clicked, this, [this] { choose(); });
        connect(m_link, &QPushButton::clicked, this,
                [this] { m_target.isNull() ? choose() : this->binding().open(m_target); });
        connect(&binding.world(), &World::changed, this, [this](const ChangeSet& changes) {
            const bool affected = m_target.isNull() ? changes.listing || changes.everything : changes.touches(m_target);
            if (affected && !isRetired())
                showValue(stored());
        });
    }

    void extendMenu(QMenu& menu) override
    {
        menu.addAction(tr("Type the Reference…"), this, [this] {
            askText(widget(),
                    {label(), storesBareId(field()) ? tr("The document's id:") : tr("The document's UUID:"),
                     stored().toString()},
                    [this](const QString& answer) { return store(answer); });
        });
    }

protected:
    void showValue(const Json& value) override
    {
        const QString reference = effective().toString();
        const std::optional<Entry> target = find(reference);
        m_target = target ? target->uuid : Uuid();
        m_link->setProperty("onlyReads", target.has_value());
        QString text = target ? target->name : reference;
        if (reference.isEmpty())
            text = value.isNothing() ? missingValueText(binding(), path()) : tr("Choose…");
        m_link->setText(literalCaption(m_link->fontMetrics().elidedText(text, Qt::ElideMiddle, 220)));
        m_link->setIcon(target ? kindIcon(m_target.kind()) : reference.isEmpty() ? QIcon() : icon("warning"));
        m_link->setAccessibleDescription(text);
        m_link->setToolTip(literalToolTip(target                ? tr("Open %1").arg(text)
                                          : reference.isEmpty() ? QString()
                                                                : tr("%1 is not in this world.").arg(reference)));
        setGreyed(*m_link, value.isNothing());
    }

private:
    std::optional<Entry> find(const QString& reference) const
    {
        if (reference.isEmpty())
            return {};
        QStringList addresses = {reference};
        if (const QString collection = collectionOfTargets(field()); !collection.isEmpty()) {
            addresses = {Uuid({}, collection, reference).toString()};
        } else if (storesBareId(field())) {
            addresses.clear();
            for (const Uuid& candidate : referenceById(field(), reference).candidates(binding().holder()))
                addresses.append(candidate.toString());
        }
        for (const QString& address : std::as_const(addresses)) {
            if (const Result<Entry> entry = binding().world().resolve(address, binding().holder()))
                return *entry;
        }
        return {};
    }

    void choose()
    {
        pickReference(widget(), binding(), field(), [this](const Json& value) { store(value); });
    }

    QPushButton* m_link;
    Uuid m_target;
};

} // namespace

void pickReference(QWidget* owner, Binding& binding, const Field& field, const std::function<void(const Json&)>& take)
{
    const bool bareId = storesBareId(field);
    DocumentPicker::Scope scope{field.option("documentType").toString(collectionOfTargets(field))};
    if (bareId) {
        scope.pack = packOfTargets(binding, field);
        scope.embedded = false;
    } else if (field.option("embedded").isBool()) {
        scope.embedded = field.option("embedded").toBool();
    }
    auto* picker = new DocumentPicker(binding.world(), scope, owner->window());
    QObject::connect(picker, &DocumentPicker::picked, owner,
                     [=](const Uuid& uuid) { take(bareId ? uuid.id() : uuid.toString()); });
    picker->open();
}

Editor* createReferenceEditor(Binding& binding, const FieldNode& node)
{
    return new ReferenceEditor(binding, node);
}

} // namespace sheetsmith::ui
