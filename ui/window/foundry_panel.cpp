#include "ui/window/foundry_panel.h"

#include "ui/browser/row_delegates.h"
#include "ui/common/chrome.h"
#include "ui/common/icons.h"
#include "ui/common/retranslation.h"
#include "ui/dialogs/messages.h"
#include "ui/window/preferences.h"

#include <QBoxLayout>
#include <QDir>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPainter>
#include <QPromise>
#include <QThreadPool>
#include <QToolButton>

namespace sheetsmith::ui {
namespace {

constexpr int installedDetailsRole = Qt::UserRole;
constexpr int installedVerbRole = Qt::UserRole + 1;
constexpr int mostInstalledRows = 8;

/// A title, what kind of thing it is, and what a click does.
class InstalledDelegate final : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        paintRowMark(painter, option);
        const QFontMetrics& metrics = option.fontMetrics;
        QRect rest = option.rect.adjusted(12, 0, -12, 0);
        index.data(Qt::DecorationRole).value<QIcon>().paint(painter, {rest.left(), rest.center().y() - 7, 16, 16});
        const QString verb = index.data(installedVerbRole).toString();
        painter->setPen(option.palette.color(QPalette::PlaceholderText));
        painter->drawText(rest, Qt::AlignVCenter | Qt::AlignRight, verb);
        rest.adjust(24, 0, -metrics.horizontalAdvance(verb) - 14, 0);

        const QString title = metrics.elidedText(index.data().toString(), Qt::ElideRight, rest.width() * 3 / 5);
        const QRect details = rest.adjusted(metrics.horizontalAdvance(title) + 14, 0, 0, 0);
        painter->drawText(
            details, Qt::AlignVCenter,
            metrics.elidedText(index.data(installedDetailsRole).toString(), Qt::ElideRight, details.width()));
        painter->setPen(option.palette.color(QPalette::Link));
        painter->drawText(rest, Qt::AlignVCenter, title);
    }

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex&) const override
    {
        return {0, option.fontMetrics.height() + 10};
    }
};

QString detailsOf(const InstalledPackage& package)
{
    const QString kind = package.kind == Package::Kind::World    ? FoundryPanel::tr("World")
                         : package.kind == Package::Kind::System ? FoundryPanel::tr("System")
                                                                 : FoundryPanel::tr("Module");
    QStringList parts{(kind + ' ' + package.version).trimmed()};
    if (package.kind != Package::Kind::System)
        parts += package.systems;
    if (!package.problem.isEmpty())
        parts.append(FoundryPanel::tr("its manifest cannot be read"));
    else if (package.kind == Package::Kind::Module && package.packs == 0)
        parts.append(FoundryPanel::tr("no packs"));
    return parts.join(" · ");
}

QToolButton* panelButton(const char* name)
{
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setAutoRaise(true);
    return button;
}

} // namespace

FoundryPanel::FoundryPanel(QWidget* parent)
    : QWidget(parent)
    , m_title(hintLabel())
    , m_empty(hintLabel())
    , m_filter(new QLineEdit)
    , m_findIcons(panelButton("findIcons"))
    , m_chooseData(panelButton("chooseFoundryData"))
    , m_list(new QListWidget)
{
    m_title->setWordWrap(false);
    m_empty->setObjectName("noFoundry");
    m_empty->setIndent(12);
    m_filter->setObjectName("foundryFilter");
    m_filter->setClearButtonEnabled(true);
    m_filter->setMaximumWidth(fontMetrics().horizontalAdvance('x') * 24);
    m_list->setObjectName("foundryPackages");
    m_list->setItemDelegate(new InstalledDelegate(this));
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setSelectionMode(QAbstractItemView::NoSelection);
    m_list->viewport()->setAutoFillBackground(false);
    m_list->viewport()->setAttribute(Qt::WA_Hover);

    auto* heading = new QHBoxLayout;
    heading->addWidget(m_title, 1);
    heading->addWidget(m_filter);
    heading->addWidget(m_findIcons);
    heading->addWidget(m_chooseData);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(heading);
    layout->addWidget(m_empty);
    layout->addWidget(m_list);

    connect(m_list, &QListWidget::clicked, this, &FoundryPanel::choose);
    connect(m_list, &QListWidget::activated, this, &FoundryPanel::choose);
    connect(m_filter, &QLineEdit::textChanged, this, &FoundryPanel::filter);
    connect(m_chooseData, &QToolButton::clicked, this, &FoundryPanel::askDataFolder);
    connect(m_findIcons, &QToolButton::clicked, this, &FoundryPanel::askProgramFolder);
    connect(&m_reading, &QFutureWatcherBase::finished, this, [this] {
        m_packages = m_reading.result();
        fill();
    });
    keepTranslated(this, [this] { fill(); });
}

void FoundryPanel::showEvent(QShowEvent*)
{
    reload();
}

/// On a worker: there may be hundreds of manifests, on a slow drive.
void FoundryPanel::reload()
{
    m_data = preferences::foundryData();
    const auto promise = std::make_shared<QPromise<QList<InstalledPackage>>>();
    promise->start();
    m_reading.setFuture(promise->future());
    QThreadPool::globalInstance()->start([promise, data = m_data] {
        promise->addResult(data.isEmpty() ? QList<InstalledPackage>() : installedPackages(data));
        promise->finish();
    });
}

void FoundryPanel::fill()
{
    m_title->setText(tr("In Foundry"));
    m_title->setToolTip(m_data.isEmpty() ? QString() : literalToolTip(QDir::toNativeSeparators(m_data)));
    m_list->setAccessibleName(m_title->text());
    m_filter->setPlaceholderText(tr("Filter"));
    m_filter->setAccessibleName(m_filter->placeholderText());
    m_chooseData->setText(m_data.isEmpty() ? tr("Choose the Data Folder…") : tr("Other Data Folder…"));
    m_findIcons->setText(tr("Find Foundry’s Icons…"));
    m_findIcons->setToolTip(
        tr("Foundry’s own icons come with the program. Choose the folder that it is installed in."));
    m_findIcons->setVisible(!m_data.isEmpty() && preferences::foundryPublic().isEmpty() &&
                            findFoundryPublic(m_data).isEmpty());
    m_empty->setText(
        m_data.isEmpty()
            ? tr("Foundry’s data folder was not found. Choose it to see your worlds, systems and modules here.")
            : tr("Nothing is installed in %1.").arg(QDir::toNativeSeparators(m_data)));

    m_list->clear();
    for (const InstalledPackage& package : std::as_const(m_packages)) {
        const QString world = preferences::worldMadeFrom(package.folder);
        const QIcon mark = package.problem.isEmpty() ? icon(package.kind == Package::Kind::World ? "world" : "pack")
                                                     : alertIcon("warning");
        auto* item = new QListWidgetItem(mark, package.title.simplified(), m_list);
        item->setData(installedDetailsRole, detailsOf(package));
        item->setData(installedVerbRole, world.isEmpty() ? tr("Import") : tr("Open"));
        item->setData(Qt::AccessibleDescriptionRole, detailsOf(package));
        item->setToolTip(literalToolTip(QDir::toNativeSeparators(world.isEmpty() ? package.folder : world)));
    }
    const int row = std::max(0, m_list->sizeHintForRow(0));
    m_list->setMinimumHeight(std::min(m_list->count(), 3) * row + 2);
    m_list->setMaximumHeight(std::min(m_list->count(), mostInstalledRows) * row + 2);
    m_list->setVisible(!m_packages.isEmpty());
    m_empty->setVisible(m_packages.isEmpty() && m_reading.isFinished());
    m_filter->setVisible(m_packages.size() > mostInstalledRows);
    filter();
}

void FoundryPanel::filter()
{
    const QString words = m_filter->isHidden() ? QString() : m_filter->text().trimmed();
    for (int row = 0; row < m_list->count(); ++row) {
        QListWidgetItem* item = m_list->item(row);
        const QString text = item->text() + ' ' + item->data(installedDetailsRole).toString();
        item->setHidden(!text.contains(words, Qt::CaseInsensitive));
    }
}

void FoundryPanel::choose(const QModelIndex& index)
{
    // A double click comes as two signals, and the first has left this page.
    if (!isVisible() || !index.isValid())
        return;
    const InstalledPackage package = m_packages.at(index.row());
    emit packageChosen(package.folder, package.title);
}

void FoundryPanel::askDataFolder()
{
    const QString folder = QFileDialog::getExistingDirectory(this, tr("Foundry’s Data Folder"),
                                                             m_data.isEmpty() ? QDir::homePath() : m_data);
    if (folder.isEmpty())
        return;
    if (foundryDataAt(folder).isEmpty()) {
        showError(this, tr("This is not Foundry’s data folder."),
                  {tr("Choose the folder that holds Config and Data. Foundry shows it as User Data Path in its "
                      "configuration."),
                   folder});
        return;
    }
    preferences::setFoundryFolder(folder);
    reload();
}

void FoundryPanel::askProgramFolder()
{
    const QString folder = QFileDialog::getExistingDirectory(this, tr("Foundry’s Program Folder"), QDir::homePath());
    if (folder.isEmpty())
        return;
    // On macOS the program is itself a folder, which the dialog does not offer.
    const QString found = foundryPublicAt(folder).isEmpty() ? foundryPublicAt(folder + "/Foundry Virtual Tabletop.app")
                                                            : foundryPublicAt(folder);
    if (found.isEmpty()) {
        showError(this, tr("Foundry’s icons are not in this folder."),
                  {tr("Choose the folder that Foundry is installed in, or the folder “public” inside it."), folder});
        return;
    }
    preferences::setFoundryPublic(found);
    fill();
}

} // namespace sheetsmith::ui
