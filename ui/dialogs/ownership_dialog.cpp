#include "ui/dialogs/ownership_dialog.h"

#include "model/document/records.h"
#include "model/package/catalog.h"
#include "model/world/commands.h"
#include "ui/common/chrome.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/dialogs/users_dialog.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QScrollArea>

namespace sheetsmith::ui {
namespace {

class OwnershipDialog : public FormDialog
{
    Q_DECLARE_TR_FUNCTIONS(OwnershipDialog)

public:
    OwnershipDialog(QWidget* parent, World& world, const QList<Uuid>& uuids)
        : FormDialog(parent, tr("Ownership"), tr("Apply"))
        , m_world(world)
        , m_uuids(uuids)
        , m_name(uuids.size() == 1 ? world.resolve(uuids.first().toString()).valueOr({}).name
                                   : tr("%n document(s)", nullptr, int(uuids.size())))
        , m_levels(world.source(uuids.first()).valueOr({})["ownership"])
    {
        setObjectName("ownershipDialog");
        setWindowTitle(tr("Ownership of %1").arg(m_name));
        auto* rows = new QWidget;
        m_rows = new QFormLayout(rows);
        m_rows->setContentsMargins({});
        addRow("default", tr("Everyone"), uuids.first().isEmbedded() ? tr("As the journal") : QString());
        for (const Json& user : userRecords(world)) {
            if (user["role"] != Json("admin"))
                addRow(user["_id"].toString(), userName(user), tr("As everyone"));
        }
        auto* scroll = new QScrollArea;
        scroll->setFrameShape(QFrame::NoFrame);
        scroll->setWidgetResizable(true);
        scroll->setWidget(rows);
        scroll->setMinimumWidth(rows->sizeHint().width() + 24);
        form()->addRow(scroll);
        form()->addRow(
            hintLabel(tr("Game masters own everything. Visitors get what everyone gets, but change nothing.")));
    }

    void accept() override
    {
        const Result<Outcome> outcome = m_world.write(tr("Change the ownership of %1").arg(m_name), [this](Writer&) {
            for (const Uuid& uuid : std::as_const(m_uuids))
                editDocument(m_world, uuid, {Edit::set({"ownership"}, withChoices(uuid))}).orThrow();
        });
        if (outcome)
            QDialog::accept();
        else
            complain(outcome.error().text(), m_boxes.first());
    }

private:
    static constexpr int inherited = -1;

    /// The levels of users that this world does not know, such as Foundry's, stay.
    Json withChoices(const Uuid& uuid) const
    {
        Json levels = merged(Json::object(), m_world.source(uuid).orThrow()["ownership"]);
        for (auto box = m_boxes.cbegin(); box != m_boxes.cend(); ++box) {
            const int level = (*box)->currentData().toInt();
            levels.set(box.key(), level == inherited && box.key() != u"default" ? Json() : Json(level));
        }
        return levels;
    }

    void addRow(const QString& key, const QString& name, const QString& inheritedText)
    {
        auto* box = new QComboBox;
        box->setObjectName("level:" + key);
        box->setAccessibleName(name);
        if (!inheritedText.isEmpty())
            box->addItem(inheritedText, inherited);
        box->addItem(tr("None: does not see it"), int(Access::Level::None));
        box->addItem(tr("Limited: sees its name and image"), int(Access::Level::Limited));
        box->addItem(tr("Observer: reads it, without secrets"), int(Access::Level::Observer));
        box->addItem(tr("Owner: reads and changes it"), int(Access::Level::Owner));
        box->setCurrentIndex(std::max(0, box->findData(int(m_levels[key].toNumber(inherited)))));
        m_rows->addRow(literalLabel(tr("%1:").arg(name)), box);
        m_boxes.insert(key, box);
    }

    World& m_world;
    QList<Uuid> m_uuids;
    QString m_name;
    Json m_levels;
    QFormLayout* m_rows = nullptr;
    QMap<QString, QComboBox*> m_boxes;
};

} // namespace

bool hasOwnership(const World& world, const Uuid& uuid)
{
    if (!uuid.pack().isEmpty() || isRecord(uuid) || uuid.kind() == u"Folder")
        return false;
    return uuid.isEmbedded()
               ? uuid.kind() == u"JournalEntryPage"
               : world.catalog()->declaredSchema(uuid.kind(), {})->root().field->child("ownership") != nullptr;
}

void askOwnership(QWidget* parent, World& world, const QList<Uuid>& uuids)
{
    if (!uuids.isEmpty())
        OwnershipDialog(parent, world, uuids).exec();
}

} // namespace sheetsmith::ui
