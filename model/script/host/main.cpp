// Runs models' scripts for Sheetsmith. Each request is a line on standard input: the milliseconds that it may take, a
// space, and JSON that resources/runtime understands. Each gets one line in answer, as script_process.cpp reads them.
#include "model/script/host/engine.h"

#include <QCoreApplication>

#include <iostream>

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    std::ios::sync_with_stdio(false);
    sheetsmith::Watchdog watchdog;
    sheetsmith::ScriptEngine engine(watchdog);
    for (std::string line; std::getline(std::cin, line);) {
        const QByteArray request = QByteArray::fromRawData(line.data(), qsizetype(line.size()));
        const qsizetype space = request.indexOf(' ');
        watchdog.begin(request.left(space).toInt());
        watchdog.finish(engine.answer(QString::fromUtf8(request.mid(space + 1))));
        // Promises never settle here.
        QCoreApplication::removePostedEvents(nullptr);
    }
    return 0;
}
