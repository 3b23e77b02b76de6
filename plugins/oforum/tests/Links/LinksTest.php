<?php

namespace OForum\Tests\Links;

use OForum\Links\PostLinks;
use OForum\Links\Previews;
use OForum\Runtime\Services;
use OForum\Tables\LinkPreviewsTable;
use OForum\Tests\ForumTestCase;

// phpcs:disable WordPress.WP.AlternativeFunctions, WordPress.PHP.DiscouragedPHPFunctions -- The tests run a server, and read its log.
final class LinksTest extends ForumTestCase {
	private static $server;
	private static $log;
	private static $port;

	private $site;
	private $thread;

	public static function setUpBeforeClass(): void {
		parent::setUpBeforeClass();
		self::$log    = tempnam( sys_get_temp_dir(), 'links' );
		$command      = array( PHP_BINARY, '-q', '-S', '127.0.0.1:0', __DIR__ . '/other-site.php' );
		self::$server = proc_open( $command, array( 2 => array( 'pipe', 'w' ) ), $pipes, null, array( 'REQUEST_LOG' => self::$log ) );
		preg_match( '/127\.0\.0\.1:(\d+)/', fgets( $pipes[2] ), $found );
		self::$port = (int) $found[1];
	}

	public static function tearDownAfterClass(): void {
		proc_terminate( self::$server );
		unlink( self::$log );
		parent::tearDownAfterClass();
	}

	protected function setUp(): void {
		parent::setUp();
		file_put_contents( self::$log, '' );
		add_filter( 'http_allowed_safe_ports', static fn() => array( self::$port ) );
		$this->site   = 'http://127.0.0.1:' . self::$port;
		$this->thread = $this->thread( $this->room(), array(), 'admin' );
	}

	private function requests() {
		return file( self::$log, FILE_IGNORE_NEW_LINES );
	}

	private function previews( $reply, $login = null ) {
		return $this->ok( $login, 'GET', "replies/{$reply}" )['link_previews'];
	}

	private function previews_of( $content ) {
		$reply = $this->reply( $this->thread, compact( 'content' ), 'admin' );
		$this->work();

		return $this->previews( $reply );
	}

	private function body( $reply, $login = null ) {
		$post = $this->ok( $login, 'GET', "replies/{$reply}" );
		ob_start();
		\OF_Template::body( $post );

		return ob_get_clean();
	}

	public function test_a_job_makes_a_card_of_an_address_that_is_alone_on_its_line() {
		$content = "Look:\n{$this->site}/article\nor {$this->site}/latin in a sentence";
		$reply   = $this->reply( $this->thread, compact( 'content' ), 'admin' );
		$this->assertSame( array(), $this->requests(), 'The posting request fetches nothing.' );
		$this->assertSame( array(), $this->previews( $reply ) );

		$this->work();
		list( $card ) = $this->previews( $reply );
		$this->assertSame( array( '/article', '/picture' ), $this->requests() );
		$this->assertSame(
			array( "{$this->site}/article", 'card', 'Fish & <b>chips</b>', 'A "good" read', '127.0.0.1' ),
			array( $card['url'], $card['type'], $card['title'], $card['description'], $card['source'] )
		);
		$this->assertStringStartsWith( home_url( '/?of_link_image=' ), $card['image'] );
		$stored = Services::get( LinkPreviewsTable::class )->all()[0]['image'];
		$this->assertSame( array( 560, 280, IMAGETYPE_JPEG ), array_slice( getimagesizefromstring( base64_decode( $stored ) ), 0, 3 ) );

		$this->assertStringContainsString( 'Fish &amp; &lt;b&gt;chips&lt;/b&gt;', $this->body( $reply ) );
		$this->assertStringNotContainsString( 'Fish', $this->ok( null, 'GET', "replies/{$reply}" )['content'], 'Apps and feeds get the link.' );

		$this->assertCount( 1, $this->previews_of( "{$this->site}/article" ) );
		$this->assertCount( 2, $this->requests(), 'A second post uses the same preview.' );

		update_option( 'of_link_previews_enabled', false );
		$this->assertSame( array(), $this->previews( $reply ) );
		$this->assertSame( array(), $this->previews_of( "{$this->site}/packed" ) );
		$this->assertCount( 2, $this->requests() );
	}

	public function test_named_quoted_and_listed_links_stay_as_they_are() {
		$url = "{$this->site}/article";

		$this->assertSame(
			array(),
			$this->previews_of( "<p><a href='{$url}'>Mine</a></p><blockquote><p>{$url}</p></blockquote><ul><li><p>{$url}</p></li></ul><pre>{$url}</pre>" )
		);
		$this->assertSame( array(), $this->requests() );
	}

	public function test_a_newcomers_links_stay_plain_also_when_a_moderator_edits_them() {
		$content = "{$this->site}/article\n" . get_permalink( $this->thread );
		$this->assertCount( 2, $this->previews_of( $content ) );

		$this->user( 'newcomer' );
		$reply = $this->reply( $this->thread, array( 'content' => "{$content}\n{$this->site}/latin" ), 'newcomer' );
		$this->ok( 'admin', 'PUT', "replies/{$reply}", array( 'content' => "{$content}\n{$this->site}/packed" ) );
		$this->work();

		$this->assertSame( array(), $this->previews( $reply, 'admin' ) );
		$this->assertSame( array( '/article', '/picture' ), $this->requests() );
	}

	public function test_a_provider_that_wordpress_knows_gives_a_player_or_its_words_and_never_its_html() {
		wp_oembed_add_provider( "{$this->site}/watch/*", "{$this->site}/oembed" );
		list( $video, $note, $trick ) = $this->previews_of( "{$this->site}/watch/video\n{$this->site}/watch/note\n{$this->site}/watch/trick" );
		wp_oembed_remove_provider( "{$this->site}/watch/*" );

		$this->assertSame( array( 'player', 'A film', 'Studio' ), array( $video['type'], $video['title'], $video['description'] ) );
		$this->assertSame( array( 'https://player.test/1?a=1&b=2', null ), array_values( $video['player'] ) );
		$this->assertStringStartsWith( home_url(), $video['image'] );
		$this->assertSame( array( 'card', 'Ann', 'Short words' ), array( $note['type'], $note['title'], $note['description'] ) );
		$this->assertSame( array( 'card', null ), array( $trick['type'], $trick['player'] ) );
	}

	public function test_pages_as_they_really_are_give_a_title_or_nothing() {
		$titles = array(
			'/latin'           => array( 'Café “x”' ),
			'/broken'          => array( "a\u{FFFD}b" ),
			'/packed'          => array( 'Packed' ),
			'/moved?to=packed' => array( 'Packed' ),
			'/packed-twice'    => array(),
			'/late-title'      => array(),
			'/missing'         => array(),
			'/picture'         => array(),
			'/moved'           => array(),
		);

		foreach ( $titles as $path => $expected ) {
			$this->assertSame( $expected, array_column( $this->previews_of( $this->site . $path ), 'title' ), $path );
		}
		$this->assertCount( 4, array_keys( $this->requests(), '/moved', true ), 'It follows three redirects.' );
	}

	public function test_a_private_address_is_not_requested_also_behind_a_redirect() {
		// The same server, by a name that is not the site's own.
		$private = 'http://localhost:' . self::$port . '/packed';

		$this->assertSame( array(), $this->previews_of( "{$private}\n{$this->site}/moved?to={$private}" ) );
		$this->assertSame( array( "/moved?to={$private}" ), $this->requests() );

		add_filter( 'http_request_host_is_external', '__return_true' );
		$this->assertCount( 1, $this->previews_of( "{$private}?allowed" ) );
	}

	public function test_a_site_that_is_down_is_asked_three_times_and_an_unused_preview_is_deleted() {
		$reply = $this->reply( $this->thread, array( 'content' => "{$this->site}/down" ), 'admin' );
		foreach ( range( 1, Previews::TRIES + 2 ) as $ignored ) {
			$this->work();
			do_action( 'of_tend_link_previews' );
		}
		$this->assertCount( Previews::TRIES, $this->requests() );
		$this->assertSame( 1, Services::get( LinkPreviewsTable::class )->count() );

		wp_delete_post( $reply, true );
		do_action( 'of_tend_link_previews' );
		$this->assertSame( 0, Services::get( LinkPreviewsTable::class )->count() );
	}

	public function test_a_post_and_a_day_have_a_limit_of_fetches() {
		$post = fn( $name ) => $this->reply(
			$this->thread,
			array( 'content' => implode( "\n", array_map( fn( $n ) => "{$this->site}/{$name}-{$n}", range( 0, PostLinks::MAX_CARDS ) ) ) ),
			'admin'
		);

		$post( 'first' );
		$this->assertSame( PostLinks::MAX_CARDS, Services::get( LinkPreviewsTable::class )->count() );

		array_map( $post, range( 1, Previews::FETCHES_A_DAY / PostLinks::MAX_CARDS ) );
		$this->assertSame( Previews::FETCHES_A_DAY, Services::get( LinkPreviewsTable::class )->count() );
	}

	public function test_a_threads_title_shows_only_to_those_who_may_see_it() {
		$room   = $this->room(
			array(
				'name'       => 'Club',
				'visibility' => 'members',
			)
		);
		$secret = $this->thread( $room, array( 'title' => 'Plans' ), 'admin' );
		$url    = get_permalink( $secret );
		$reply  = $this->reply( $this->thread, array( 'content' => "{$url}\nand {$url} again" ), 'admin' );
		$this->ok( 'admin', 'PUT', "threads/{$secret}", array( 'title' => 'Merger <soon>' ) );
		$this->work();

		$this->assertSame( array( 'Merger <soon>', 'Club' ), array_values( wp_array_slice_assoc( $this->previews( $reply, 'member' )[0], array( 'title', 'source' ) ) ) );
		$this->assertSame( 2, substr_count( $this->body( $reply, 'member' ), 'Merger &lt;soon&gt;' ) );
		$this->assertSame( array(), $this->previews( $reply ) );
		$this->assertStringNotContainsString( 'Merger', $this->body( $reply ) );

		wp_trash_post( $secret );
		$this->assertSame( array(), $this->previews( $reply, 'member' ) );
	}

	public function test_a_thread_is_known_by_a_plain_permalink_and_by_a_link_to_its_reply() {
		global $wp_rewrite;

		$structure = $wp_rewrite->permalink_structure;
		$wp_rewrite->set_permalink_structure( '' );
		$url      = get_permalink( $this->reply( $this->thread ) );
		$previews = $this->previews_of( $url );
		$wp_rewrite->set_permalink_structure( $structure );

		$this->assertStringContainsString( '&of_thread=', $url );
		$this->assertSame( array( 'A title' ), array_column( $previews, 'title' ) );
	}

	public function test_a_cached_page_is_purged_when_its_card_arrives_or_a_linked_thread_is_renamed() {
		$linked = $this->thread( $this->room( array( 'name' => 'Other' ) ), array( 'title' => 'Linked' ), 'admin' );
		$this->reply( $this->thread, array( 'content' => "{$this->site}/packed\n" . get_permalink( $linked ) ), 'admin' );
		$purged = array();
		add_action(
			'of_purge_urls',
			static function ( $urls ) use ( &$purged ) {
				array_push( $purged, ...$urls );
			}
		);

		foreach ( array( fn() => $this->work(), fn() => $this->ok( 'admin', 'PUT', "threads/{$linked}", array( 'title' => 'Renamed' ) ) ) as $change ) {
			$purged = array();
			$change();
			$this->assertContains( get_permalink( $this->thread ), $purged );
		}
	}
}
