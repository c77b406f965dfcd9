#pragma once

#include "model/design/design_session.h"

#include <QCoreApplication>
#include <QFutureWatcher>
#include <QTimer>
#include <QWidget>

class QLabel;
class QListWidget;
class QMenu;
class QPushButton;
class QStackedLayout;

namespace sheetsmith::ui {

class ScriptEdit;

/// A model's script, with the errors that it has or that it throws on a document.
class ScriptPage : public QWidget
{
    Q_DECLARE_TR_FUNCTIONS(ScriptPage)

public:
    explicit ScriptPage(DesignSession& session, QWidget* parent = nullptr);

    /// "models/Actor.hero.json"; empty for none.
    void setModelFile(const QString& file);
    /// Puts what was typed into the draft now. It gets there by itself within a second, and when the focus leaves.
    void commitPending();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget* newEmptyPage();
    QWidget* newEditorPage();
    QMenu* newMethodMenu();
    void reload();
    void addScript();
    void removeScript();
    void insertMethod(const QString& name, const QString& parameters, const QString& body);
    bool change(const QString& label, const std::function<void(DraftEditor&)>& act, const QString& mergeKey = {});
    void check();
    void showErrors();
    QString scriptName() const;

    DesignSession& m_session;
    QString m_modelFile;
    QString m_scriptFile;
    /// The draft's text, as the editor last had it.
    QString m_stored;
    QString m_triedOn;
    bool m_isCheckStale = false;
    QTimer m_typing;
    QFutureWatcher<QList<Error>> m_check;
    QStackedLayout* m_pages;
    ScriptEdit* m_edit;
    QLabel* m_fileLabel;
    QLabel* m_verdict;
    QListWidget* m_errors;
    QPushButton* m_add;
};

} // namespace sheetsmith::ui
