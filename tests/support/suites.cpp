#include "tests/support/suites.h"

#include <QFileInfo>
#include <QMap>
#include <QTextStream>

namespace sheetsmith::test {
namespace {

QMap<QString, SuiteFactory>& suites()
{
    static QMap<QString, SuiteFactory> registered;
    return registered;
}

} // namespace

bool registerSuite(const char* file, SuiteFactory factory)
{
    suites().insert(QFileInfo(QString::fromUtf8(file)).baseName(), factory);
    return true;
}

int runSuite(const QStringList& arguments)
{
    const SuiteFactory factory = suites().value(arguments.value(1));
    if (!factory) {
        QTextStream(stderr) << "Name a suite: " << suites().keys().join(", ") << Qt::endl;
        return 2;
    }
    return QTest::qExec(factory().get(), arguments.mid(1));
}

} // namespace sheetsmith::test
