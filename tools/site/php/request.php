<?php
/** Makes a command-line run look like a request to the site. Arguments: WordPress's folder, the host. */

$_SERVER['HTTP_HOST']       = $argv[2];
$_SERVER['SERVER_NAME']     = '127.0.0.1';
$_SERVER['SERVER_PROTOCOL'] = 'HTTP/1.1';
$_SERVER['REMOTE_ADDR']     = '127.0.0.1';
$_SERVER['REQUEST_METHOD']  = 'GET';
$_SERVER['REQUEST_URI']     = $argv[4] ?? '/';
