#include "ui/dialogs/backups_page.h"

#include "model/world/backups.h"
#include "ui/common/chrome.h"
#include "ui/dialogs/job.h"
#include "ui/dialogs/messages.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QDir>
#include <QLabel>
#include <QMessageBox>
#include <QPushButton>
#include <QTreeWidget>

namespace sheetsmith::ui {

BackupsPage::BackupsPage(World& world)
    : m_world(world)
    , m_list(new QTreeWidget)
    , m_restore(new QPushButton(tr("&Restore…")))
{
    m_list->setObjectName("backups");
    m_list->setAccessibleName(tr("Backups"));
    m_list->setHeaderLabels({tr("Time"), tr("Made"), tr("Size"), tr("File")});
    m_list->setRootIsDecorated(false);
    auto* now = new QPushButton(tr("Back Up &Now"));
    now->setObjectName("backUpNow");
    m_restore->setObjectName("restore");
    auto* row = new QHBoxLayout;
    for (QPushButton* button : {now, m_restore}) {
        button->setAutoDefault(false);
        row->addWidget(button);
    }
    row->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(
        hintLabel(tr("While you work, the world is backed up every ten minutes. The last three are kept, "
                     "and one for each of four earlier days. Of each other kind, the last ten are kept.")));
    layout->addWidget(m_list, 1);
    layout->addLayout(row);

    connect(now, &QPushButton::clicked, this, &BackupsPage::make);
    connect(m_restore, &QPushButton::clicked, this, &BackupsPage::restore);
    connect(m_list, &QTreeWidget::itemSelectionChanged, this,
            [this] { m_restore->setEnabled(!m_list->selectedItems().isEmpty()); });
    reload();
}

void BackupsPage::showFor(QWidget* parent, World& world)
{
    QDialog dialog(parent);
    dialog.setObjectName("backupsDialog");
    dialog.setWindowTitle(tr("Backups"));
    auto* page = new BackupsPage(world);
    page->layout()->setContentsMargins({});
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(page);
    layout->addWidget(buttons);
    dialog.resize(dialog.fontMetrics().horizontalAdvance('x') * 110, dialog.fontMetrics().height() * 24);
    dialog.exec();
}

QString BackupsPage::occasionText(const QString& occasion)
{
    const QHash<QString, QString> texts{{"rolling", tr("While you worked")},
                                        {"manual", tr("On request")},
                                        {"migration", tr("Before a migration")},
                                        {"restore", tr("Before restoring")}};
    return texts.value(occasion, occasion);
}

void BackupsPage::reload()
{
    m_list->clear();
    for (const Backup& backup : backupsOf(m_world.path())) {
        auto* row = new QTreeWidgetItem(
            m_list, {locale().toString(backup.time, QLocale::ShortFormat), occasionText(backup.occasion),
                     locale().formattedDataSize(backup.bytes), QFileInfo(backup.path).fileName()});
        row->setData(0, Qt::UserRole, backup.path);
        row->setToolTip(3, literalToolTip(QDir::toNativeSeparators(backup.path)));
    }
    for (int column = 0; column < m_list->columnCount() - 1; ++column) {
        m_list->resizeColumnToContents(column);
        m_list->setColumnWidth(column, m_list->columnWidth(column) + fontMetrics().height());
    }
    m_restore->setEnabled(false);
}

void BackupsPage::make()
{
    const auto made = runWorldJob(this, tr("Backing up the world"), Cancel::NotOffered, m_world,
                                  [](World& own, const Progress&) { return backUpOnRequest(own); });
    if (made && !*made)
        showError(this, tr("The world could not be backed up."), made->error());
    reload();
}

void BackupsPage::restore()
{
    const QTreeWidgetItem* row = m_list->selectedItems().constFirst();
    QMessageBox question(QMessageBox::Question, tr("Backups"),
                         tr("Return the world to how it was on %1?").arg(row->text(0)), QMessageBox::Cancel, this);
    question.setInformativeText(tr("All later changes go. The present state is backed up first."));
    const QPushButton* yes = question.addButton(tr("&Restore"), QMessageBox::AcceptRole);
    question.exec();
    if (question.clickedButton() != yes)
        return;
    const QString path = row->data(0, Qt::UserRole).toString();
    const auto done = runWorldJob(this, tr("Restoring the backup"), Cancel::NotOffered, m_world,
                                  [&path](World& own, const Progress&) { return restoreBackup(own, path); });
    if (done && !*done)
        showError(this, tr("The backup could not be restored."), done->error());
    reload();
    emit restored();
}

} // namespace sheetsmith::ui
