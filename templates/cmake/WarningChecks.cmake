# askeleton drops a build's warning flags, and each check of one costs a compile and a link. The modules beside
# this one stand before CMake's, and answer "no" for a flag that only switches a warning on.
include_guard(GLOBAL)

function(askeleton_spare_check flag result)
  if(flag MATCHES "^-W[a-z0-9+=-]+$" AND NOT flag MATCHES "^-W(no-|error)" AND NOT DEFINED ${result})
    # CMake's own check does nothing once its result is defined.
    set(${result} "" CACHE INTERNAL "Not checked: ${flag}")
  endif()
endfunction()
