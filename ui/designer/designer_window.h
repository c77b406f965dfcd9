#pragma once

#include "ui/designer/design_desk.h"

#include <QWidget>

class QLabel;

namespace sheetsmith::ui {

class ScriptPage;

/// The window in which one package's draft is designed. It deletes itself when it is closed; the draft stays.
class DesignerWindow : public QWidget
{
    Q_OBJECT

public:
    DesignerWindow(World& world, std::unique_ptr<DesignSession> session, QWidget* owner);
    ~DesignerWindow() override;

    QString packageId() const { return m_desk.draft().package.id; }
    DesignSession& session() const { return *m_session; }

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    QWidget* buildBar();
    QWidget* buildColumns();
    void commitPending();
    void editPackage();
    void discardDraft();
    void tell(const QString& text, bool isRefusal);

    std::unique_ptr<DesignSession> m_session;
    DesignDesk m_desk;
    QLabel* m_message;
    QWidget* m_columns = nullptr;
    ScriptPage* m_scriptPage = nullptr;
};

} // namespace sheetsmith::ui
