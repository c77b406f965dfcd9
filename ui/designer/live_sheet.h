#pragma once

#include "ui/designer/design_desk.h"

#include <QTemporaryDir>
#include <QWidget>

class QComboBox;
class QLabel;
class QTimer;

namespace sheetsmith::ui {

class Sheet;

/// The real sheet of a document as it would be after Apply. It works on a copy in a scratch world, so what is typed
/// into it is not kept.
class LiveSheet : public QWidget
{
    Q_OBJECT

public:
    explicit LiveSheet(const DesignDesk& desk);
    ~LiveSheet() override;

    /// For a shared model, it shows a subtype that uses it.
    void setModelFile(const QString& file);

private:
    void refresh();
    void findSubtype();
    void listDocuments();
    Json shownSource() const;
    /// Returns the copy's address.
    Uuid copyToScratch();
    void dropSheet();

    const DesignDesk& m_desk;
    QComboBox* m_documents;
    QLabel* m_notice;
    QTimer* m_due;
    QString m_file;
    QString m_kind;
    QString m_type;
    /// The kind and the subtype that the box lists.
    QString m_listed;
    QTemporaryDir m_folder;
    int m_worldsMade = 0;
    std::unique_ptr<World> m_scratch;
    Sheet* m_sheet = nullptr;
};

} // namespace sheetsmith::ui
