#include "ui/dialogs/document_picker.h"

#include "model/document/kinds.h"
#include "model/document/records.h"
#include "ui/browser/labels.h"
#include "ui/common/icons.h"

#include <QCoreApplication>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace sheetsmith::ui {
namespace {

constexpr int mostCandidates = 200;

} // namespace

DocumentPicker::DocumentPicker(const World& world, Scope scope, QWidget* parent)
    : QDialog(parent)
    , m_world(world)
    , m_scope(std::move(scope))
    , m_search(new QLineEdit)
    , m_list(new QTreeWidget)
    , m_status(new QLabel)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(m_scope.kind.isEmpty() ? tr("Choose a Document") : tr("Choose: %1").arg(kindLabel(m_scope.kind)));
    resize(620, 460);
    m_search->setPlaceholderText(tr("Search names and text"));
    m_search->setAccessibleName(m_search->placeholderText());
    m_search->setClearButtonEnabled(true);
    m_search->installEventFilter(this);
    m_list->setAccessibleName(tr("Documents"));
    m_list->setHeaderLabels({tr("Name"), tr("Type"), tr("Place")});
    m_list->setRootIsDecorated(false);
    m_list->setUniformRowHeights(true);
    m_list->header()->resizeSection(0, 260);
    m_list->header()->resizeSection(1, 140);
    if (isCollectionName(m_scope.kind)) {
        m_list->setColumnCount(1);
        m_list->setHeaderHidden(true);
    }
    m_status->setTextFormat(Qt::PlainText);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    m_pick = buttons->button(QDialogButtonBox::Ok);

    auto* layout = new QVBoxLayout(this);
    for (QWidget* part : std::initializer_list<QWidget*>{m_search, m_list, m_status, buttons})
        layout->addWidget(part);
    connect(m_search, &QLineEdit::textChanged, this, &DocumentPicker::showCandidates);
    connect(m_list, &QTreeWidget::itemDoubleClicked, this, &DocumentPicker::accept);
    connect(buttons, &QDialogButtonBox::accepted, this, &DocumentPicker::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    showCandidates();
}

void DocumentPicker::accept()
{
    if (const QTreeWidgetItem* item = m_list->currentItem()) {
        const Uuid uuid = item->data(0, Qt::UserRole).value<Uuid>();
        QDialog::accept();
        emit picked(uuid);
    }
}

bool DocumentPicker::eventFilter(QObject* watched, QEvent* event)
{
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key == Qt::Key_Up || key == Qt::Key_Down || key == Qt::Key_PageUp || key == Qt::Key_PageDown)
        return QCoreApplication::sendEvent(m_list, event);
    return QDialog::eventFilter(watched, event);
}

Result<QList<Entry>> DocumentPicker::candidates() const
{
    return guarded([this] {
        const QString words = m_search->text().trimmed();
        QList<Entry> entries;
        if (m_scope.embedded != true)
            entries = m_world.list({.pack = m_scope.pack, .kind = m_scope.kind, .search = words}).orThrow();
        // A link or a UUID in Foundry's data cannot lead to a record.
        if (m_scope.kind.isEmpty())
            entries.removeIf([](const Entry& entry) { return isRecord(entry.uuid); });
        if (m_scope.embedded != false && !words.isEmpty()) {
            for (const Entry& hit : m_world.search(words, 5 * mostCandidates).orThrow()) {
                if (hit.uuid.isEmbedded() && (m_scope.kind.isEmpty() || hit.uuid.kind() == m_scope.kind))
                    entries.append(hit);
            }
        }
        return entries;
    });
}

void DocumentPicker::showCandidates()
{
    const Result<QList<Entry>> found = candidates();
    const QList<Entry> entries = found.valueOr({});
    QHash<QString, QString> places;
    m_list->clear();
    for (const Entry& entry : entries.mid(0, mostCandidates)) {
        QString& pack = places[entry.uuid.pack()];
        if (pack.isEmpty())
            pack = placeLabel(m_world, entry.uuid.pack());
        auto* item = new QTreeWidgetItem(m_list, {entry.name, typeText(m_world, entry.uuid.kind(), entry.type),
                                                  entry.uuid.isEmbedded() ? entry.holderName : pack});
        item->setIcon(0, kindIcon(entry.uuid.kind()));
        item->setData(0, Qt::UserRole, QVariant::fromValue(entry.uuid));
    }
    m_list->setCurrentItem(m_list->topLevelItem(0));
    m_pick->setEnabled(!entries.isEmpty());
    if (!found)
        m_status->setText(found.error().text());
    else if (entries.size() > mostCandidates)
        m_status->setText(tr("Type to find the other %n documents.", nullptr, int(entries.size()) - mostCandidates));
    else if (entries.isEmpty())
        m_status->setText(m_search->text().isEmpty() && m_scope.embedded != false ? tr("Type to search.")
                                                                                  : tr("No document matches."));
    else
        m_status->clear();
}

QString placeLabel(const World& world, const QString& pack)
{
    for (const Pack& known : world.packs().valueOr({})) {
        if (known.id == pack && !pack.isEmpty())
            return packLabel(world, known);
    }
    return pack.isEmpty() ? DocumentPicker::tr("World") : pack;
}

QString typeText(const World& world, const QString& kind, const QString& type)
{
    const DocumentKind* known = findKind(kind);
    return documentTypeLabel(world, kind, known && known->typed ? type : QString());
}

} // namespace sheetsmith::ui
