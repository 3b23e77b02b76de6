<?php
/** Somebody else's site, for PHP's own server. It notes each address that it is asked for. */

// phpcs:disable WordPress -- It runs without WordPress.
file_put_contents( getenv( 'REQUEST_LOG' ), "{$_SERVER['REQUEST_URI']}\n", FILE_APPEND );
$here = "http://{$_SERVER['HTTP_HOST']}";

switch ( parse_url( $_SERVER['REQUEST_URI'], PHP_URL_PATH ) ) {
	case '/article':
		echo '<!-- <meta property="og:title" content="Old"> --><title>Tab</title><meta content="Fish &amp; <b>chips</b>" property="og:title">';
		echo "<meta name='description' content='A \"good\" read'><meta property=og:image content=picture>";
		break;
	case '/picture':
		imagepng( imagecreatetruecolor( 1200, 600 ) );
		break;
	case '/latin':
		header( 'Content-Type: text/html; charset=ISO-8859-1' );
		echo "<title>Caf\xE9 \x93x\x94</title>";
		break;
	case '/broken':
		echo "<title>a\xFFb</title><meta property='og:image' content='/latin'>";
		break;
	case '/late-title':
		echo str_repeat( ' ', 2 * 1024 * 1024 ), '<title>Too far down</title>';
		break;
	case '/packed':
		header( 'Content-Encoding: gzip' );
		echo gzencode( '<title>Packed</title>' );
		break;
	case '/packed-twice':
		header( 'Content-Encoding: gzip' );
		echo gzencode( gzencode( '<title>Inflated twice</title>' ) );
		break;
	case '/moved':
		header( 'Location: ' . ( $_GET['to'] ?? '/moved' ) );
		break;
	case '/down':
		http_response_code( 503 );
		break;
	case '/oembed':
		$answers = array(
			'video' => array( 'type' => 'video', 'title' => 'A film', 'author_name' => 'Studio', 'thumbnail_url' => "{$here}/picture", 'html' => '<iframe width="5" src="https://player.test/1?a=1&amp;b=2"></iframe>' ),
			'note'  => array( 'type' => 'rich', 'author_name' => 'Ann', 'html' => '<blockquote>Short words</blockquote><script>track()</script>' ),
			'trick' => array( 'type' => 'video', 'title' => 'Trick', 'html' => '<iframe src="javascript:alert(1)"></iframe>' ),
		);
		echo json_encode( $answers[ basename( $_GET['url'] ) ] );
		break;
	default:
		http_response_code( 404 );
		echo '<title>Not found</title>';
}
