set(commands image text font strings decode screen firmware write)
list(TRANSFORM commands PREPEND ../cli/lcdconv/)
list(TRANSFORM commands APPEND .c)
file(GLOB screen_sources CONFIGURE_DEPENDS screen_*.c)
add_executable(page-core bridge.c describe.c previews.c survey.c ${screen_sources} ${commands})
target_link_libraries(page-core PRIVATE lcdkit-cli lcdkit-strict)
set(exported malloc free page_result page_result_size page_describe page_describe_panel
    page_licences page_convert page_encode page_flash_bytes page_draw_call page_survey
    page_preview page_thumbnail page_guess_layout page_preview_string page_write_png
    page_screen_options page_screen_load page_screen_draw page_screen_pixels page_screen_edit
    page_screen_words)
list(TRANSFORM exported PREPEND _)
list(JOIN exported , exported)
target_link_options(page-core PRIVATE --no-entry -sSINGLE_FILE -sMODULARIZE -sEXPORT_NAME=createCore
                    -sENVIRONMENT=worker -sALLOW_MEMORY_GROWTH -sDYNAMIC_EXECUTION=0
                    -sEXPORTED_FUNCTIONS=${exported} -sEXPORTED_RUNTIME_METHODS=FS)

set(page ${PROJECT_BINARY_DIR}/lcdkit.html)
file(GLOB parts CONFIGURE_DEPENDS *.html *.css *.js ../samples/*.png ../samples/*.txt)
find_program(LCDKIT_PYTHON python3 REQUIRED NO_CMAKE_FIND_ROOT_PATH)
add_custom_command(OUTPUT ${page}
                   COMMAND ${LCDKIT_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/assemble.py
                           $<TARGET_FILE:page-core> ${page}
                   DEPENDS page-core assemble.py ${parts} VERBATIM)
add_custom_target(page ALL DEPENDS ${page})
