#include "ui/designer/package_form.h"

#include "model/design/draft.h"
#include "ui/common/chrome.h"
#include "ui/designer/design_words.h"
#include "ui/dialogs/world_paths.h"

#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>

namespace sheetsmith::ui {

PackageForm::PackageForm(QWidget* parent, const QString& title, const QString& action, const QString& explanation,
                         Package package, std::function<Status(const Package&)> take)
    : FormDialog(parent, title, action)
    , m_package(std::move(package))
    , m_take(std::move(take))
    , m_title(new QLineEdit(m_package.title()))
    , m_id(new QLineEdit(m_package.id))
    , m_version(new QLineEdit(m_package.id.isEmpty() ? "0.1.0" : m_package.version()))
    , m_folder(new QLineEdit)
{
    setObjectName("packageForm");
    m_title->setObjectName("title");
    m_id->setObjectName("id");
    m_id->setEnabled(m_package.id.isEmpty());
    m_version->setObjectName("version");
    m_folder->setObjectName("folder");
    m_folder->setPlaceholderText(tr("None: keep it in the world only"));
    showPath(m_folder, m_package.folder);
    auto* browse = new QPushButton(tr("&Browse…"));
    if (!explanation.isEmpty()) {
        QLabel* words = literalLabel(explanation);
        words->setWordWrap(true);
        form()->addRow(words);
    }
    form()->addRow(tr("&Title:"), m_title);
    form()->addRow(tr("&Id:"), m_id);
    form()->addRow(tr("&Version:"), m_version);
    addPathRow(tr("&Folder:"), m_folder, {browse});
    form()->addRow(QString(), hintLabel(tr("Apply writes the package's files into this folder.")));
    m_title->setFocus();

    connect(browse, &QPushButton::clicked, this, [this] {
        const QString chosen = QFileDialog::getExistingDirectory(this, tr("The Package's Folder"), typedPath(m_folder));
        showPath(m_folder, chosen);
        m_folder->setModified(m_folder->isModified() || !chosen.isEmpty());
    });
    if (!m_package.id.isEmpty())
        return;
    connect(m_title, &QLineEdit::textChanged, this, [this](const QString& text) {
        const QString plain = DesignWords::plainLetters(text).toLower();
        if (!m_id->isModified())
            m_id->setText(plain.split(QRegularExpression("[^a-z0-9]+"), Qt::SkipEmptyParts).join('-'));
    });
    connect(m_id, &QLineEdit::textChanged, this, [this](const QString& id) {
        if (!m_folder->isModified())
            showPath(m_folder, worldsFolder() + '/' + id);
    });
}

void PackageForm::accept()
{
    QWidget* blamed = m_id;
    const Status taken = guarded([&] {
        const QString folder = typedPath(m_folder);
        Draft draft{m_package.id.isEmpty() ? newPackage(m_package.kind, m_id->text().trimmed(), {}, {}) : m_package};
        blamed = m_folder;
        if (folder != m_package.folder && !folder.isEmpty() && isPackageFolder(folder))
            fail(tr("This folder holds a package already."));
        if (QFileInfo(folder).isFile())
            fail(tr("This is a file, not a folder."));
        blamed = m_title;
        draft.package.folder = folder;
        if (const QString title = m_title->text().trimmed(); !title.isEmpty() && title != draft.package.title())
            draft.setManifestValue({"title"}, title);
        if (const QString version = m_version->text().trimmed();
            !version.isEmpty() && version != draft.package.version())
            draft.setManifestValue({"version"}, version);
        m_take(draft.package).orThrow();
    });
    if (taken)
        QDialog::accept();
    else
        complain(taken.error().cause, blamed);
}

} // namespace sheetsmith::ui
