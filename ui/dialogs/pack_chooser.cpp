#include "ui/dialogs/pack_chooser.h"

#include "model/document/kinds.h"
#include "model/document/records.h"
#include "model/exchange/pack_names.h"
#include "ui/browser/shelves.h"
#include "ui/common/icons.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QListWidget>

namespace sheetsmith::ui {

PackChooser::PackChooser(QFormLayout* form, const World& world, const QStringList& chosen, Offer offer)
    : m_all(new QCheckBox(tr("&Everything")))
    , m_packs(new QListWidget)
{
    m_all->setObjectName("everything");
    m_packs->setObjectName("packs");
    m_packs->setIconSize({16, 16});
    m_packs->setSpacing(1);
    m_packs->setAccessibleName(tr("Packs to export"));
    const QList<Pack> packs = world.packs().valueOr({});
    for (const Shelf& shelf : shelvesOf(world, Grouping::Folder).valueOr({})) {
        const Scope& scope = shelf.scope;
        const bool holdsRecords = isCollectionName(scope.kind);
        if (!scope.pack || (shelf.documents == 0 && shelf.children.empty()) ||
            (holdsRecords && offer == Offer::FoundryOnly))
            continue;
        const DocumentKind* kind = findKind(scope.kind);
        const bool own = scope.pack->isEmpty() && kind;
        QString name = own ? exportNameOfCollection(packs, kind->collection) : holdsRecords ? scope.kind : *scope.pack;
        if (own && world.collections().contains(name))
            name.prepend("world-");
        auto* item = new QListWidgetItem(kindIcon(scope.kind), own ? tr("World: %1").arg(scope.title) : scope.title);
        item->setData(Qt::UserRole, name);
        item->setCheckState(chosen.isEmpty() || chosen.contains(name) ? Qt::Checked : Qt::Unchecked);
        m_packs->addItem(item);
    }
    form->addRow(tr("Documents:"), m_all);
    form->addRow(QString(), m_packs);
    if (offer == Offer::RecordsToo &&
        (world.collections().size() > 1 || world.list({{}, usersCollection}).valueOr({}).size() > 1)) {
        m_users = new QCheckBox(tr("The &users too, without their passwords"));
        m_users->setObjectName("users");
        form->addRow(QString(), m_users);
    }

    const auto followList = [this] { m_all->setChecked(ticked().size() == m_packs->count()); };
    followList();
    QObject::connect(m_packs, &QListWidget::itemChanged, m_all, followList);
    QObject::connect(m_all, &QCheckBox::clicked, m_packs, [this](bool all) {
        for (int row = 0; row < m_packs->count(); ++row)
            m_packs->item(row)->setCheckState(all ? Qt::Checked : Qt::Unchecked);
    });
}

QStringList PackChooser::chosen() const
{
    if (m_users && m_users->isChecked())
        return ticked() << usersCollection;
    return m_all->isChecked() ? QStringList() : ticked();
}

bool PackChooser::hasNone() const
{
    return !m_all->isChecked() && chosen().isEmpty();
}

QWidget* PackChooser::list() const
{
    return m_packs;
}

QStringList PackChooser::ticked() const
{
    QStringList packs;
    for (int row = 0; row < m_packs->count(); ++row) {
        if (m_packs->item(row)->checkState() == Qt::Checked)
            packs.append(m_packs->item(row)->data(Qt::UserRole).toString());
    }
    return packs;
}

} // namespace sheetsmith::ui
