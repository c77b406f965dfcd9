#pragma once

#include "ui/designer/design_desk.h"

#include <QWidget>

class QTreeWidget;

namespace sheetsmith::ui {

/// The package's subtypes by kind of document, then its shared models, with the commands that add and remove them.
class ModelList : public QWidget
{
    Q_OBJECT

public:
    explicit ModelList(DesignDesk& desk);

    /// Empty if the package has no model.
    QString currentFile() const { return m_current; }
    void select(const QString& file);

signals:
    void currentFileChanged(const QString& file);
    void added();

private:
    void reload();
    void add(bool shared);

    DesignDesk& m_desk;
    QTreeWidget* m_tree;
    QString m_current;
    QStringList m_files;
};

} // namespace sheetsmith::ui
