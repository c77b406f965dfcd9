#pragma once

#include "model/base/progress.h"
#include "ui/browser/document_list_model.h"
#include "ui/common/world_worker.h"

#include <QListView>
#include <QTimer>

namespace sheetsmith::ui {

/// Lists documents. A click or an arrow key asks for a look at one; a double click or Enter asks to open it.
class DocumentList : public QListView
{
    Q_OBJECT

public:
    explicit DocumentList(const World& world, QWidget* parent = nullptr);

    /// Given the same scope and words as before, it keeps its selection and scroll position.
    Status load(const Scope& scope, const QString& words);
    /// The same for a long list, which arrives later. What is selected until then is selected in the new rows.
    void loadAside(const Scope& scope);
    bool isLoading() const { return m_loading != nullptr; }
    int count() const { return m_model->rowCount(); }

    QList<Uuid> selectedDocuments() const;
    void selectDocuments(const QList<Uuid>& uuids);
    /// Asks to open the selected documents, or else the first.
    void openSelected();
    /// Takes the keyboard, and has a look at the first document.
    void enter();

signals:
    void previewRequested(const sheetsmith::Uuid& uuid);
    void openRequested(const sheetsmith::Uuid& uuid);
    void selectedDocumentsChanged();
    void failed(const sheetsmith::Error& error);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;

private:
    void showRows(const DocumentListModel::Rows& rows, const Scope& scope, const QString& words);
    void stopLoading();
    void previewSelected();

    const World& m_world;
    DocumentListModel* m_model;
    std::shared_ptr<Progress> m_loading;
    /// What is being loaded, as long as the world has not changed since that began.
    std::optional<QString> m_loadingKey;
    std::optional<QList<Uuid>> m_toSelect;
    QString m_scopeKey;
    QString m_words;
    /// Holding an arrow key builds no sheet for the rows that it passes.
    QTimer m_previewDelay;
    WorldWorker m_worker;
};

} // namespace sheetsmith::ui
