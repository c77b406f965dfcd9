#pragma once

#include "ui/designer/design_desk.h"

#include <QSplitter>

namespace sheetsmith::ui {

class DefinitionForm;
class FieldTree;

/// The field tree with its commands, and the form of its current row.
class FieldsPage : public QSplitter
{
    Q_OBJECT

public:
    explicit FieldsPage(DesignDesk& desk);

    void setModelFile(const QString& file);
    void select(const FieldAddress& address);

signals:
    /// It may be in another model.
    void addressRequested(const sheetsmith::FieldAddress& address);

private:
    enum class Direction { Up, Down, In, Out };
    /// A holder, and the index of the field there to go before.
    using Slot = std::pair<FieldAddress, qsizetype>;

    QWidget* buildCommands();
    void add();
    void remove();
    void overrideHere();
    void changeKind(const QString& kind);
    std::optional<Slot> slotTowards(Direction direction) const;
    void moveTo(const FieldAddress& holder, qsizetype index);
    Json definitionAt(const FieldAddress& address) const;

    DesignDesk& m_desk;
    FieldTree* m_tree;
    DefinitionForm* m_form;
    QString m_file;
};

} // namespace sheetsmith::ui
