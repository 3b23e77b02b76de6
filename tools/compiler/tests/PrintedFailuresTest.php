<?php

namespace Testing\Runtime;

use OForum\Access\Viewer;
use OForum\Embeds\Embeds;
use OForum\Import\OldAddresses;
use OForum\Mail\UnsubscribeScreen;
use OForum\Pages\AddOns;
use OForum\Pages\MainQuery;
use OForum\Pages\Router;
use OForum\Pages\Template;
use OForum\Runtime\Copies\HoldNotice;
use OForum\Runtime\Failure;
use OForum\Runtime\Lifecycle\Installer;
use OForum\Runtime\Lifecycle\UpdateNotice;
use OForum\Runtime\ProxyHealth;
use OForum\Runtime\Services;
use OForum\Search\SearchScreen;
use OForum\Tests\ForumTestCase;
use OForum\Uploads\Server;

/** An exception's message is plain text. Here is each place that prints one as HTML, and must escape it. */
final class PrintedFailuresTest extends ForumTestCase {
	private const MESSAGE = 'No <b>such</b> thing & more';

	private $actions;
	private $query_vars;

	protected function setUp(): void {
		parent::setUp();
		$this->actions    = $GLOBALS['wp_actions'];
		$this->query_vars = $GLOBALS['wp_query']->query_vars;
		$this->act_as( 'admin' );
	}

	protected function tearDown(): void {
		$GLOBALS['wp_actions']           = $this->actions;
		$GLOBALS['wp_query']->query_vars = $this->query_vars;

		$_GET     = array();
		$_POST    = array();
		$_REQUEST = array();
		parent::tearDown();
	}

	public function test_rest_keeps_the_message_plain() {
		$this->fail_queries();

		$this->assertSame( self::MESSAGE, $this->rest( 'GET', '/oforum/v1/rooms' )->body['message'] );
	}

	public function test_a_thread_that_cannot_be_looked_up() {
		$this->fail_queries();

		$this->assert_escaped( fn() => Services::get( MainQuery::class )->replace_vars( array( 'of_thread' => 'a' ) ) );
	}

	public function test_a_forum_page() {
		Viewer::current();
		$this->fail_queries();

		$this->assert_escaped( fn() => Services::get( Router::class )->take_over() );
	}

	public function test_an_embed() {
		$GLOBALS['wp_actions']['template_redirect'] = 1;
		$this->fail_queries();

		$this->assert_escaped( fn() => Services::get( Embeds::class )->render( 'thread', array( 'slug' => 'a' ) ) );
	}

	public function test_an_image() {
		$_GET['of_image'] = str_repeat( 'a', 32 );
		$this->fail_queries();

		$this->assert_escaped( fn() => Services::get( Server::class )->serve() );
	}

	public function test_an_imported_address() {
		$_SERVER['REQUEST_METHOD'] = 'GET';
		$this->fail_on( 'pre_option_' . \OForum\Import\OldAddressSigns::OPTION );

		$this->assert_escaped( fn() => Services::get( OldAddresses::class )->redirect() );
	}

	public function test_the_search_page() {
		$_GET['q'] = 'tomatoes';
		$this->fail_queries( '/_of_search/' );

		$screen = Services::get( SearchScreen::class )->make( Viewer::current(), 1 );

		$this->assert_escaped( fn() => Services::get( Template::class )->show( $screen->template, $screen->args + array( 'account' => null ) ) );
	}

	public function test_the_unsubscribe_page() {
		$screen                = Services::get( UnsubscribeScreen::class )->make();
		$screen->args['error'] = self::MESSAGE;

		$this->assert_escaped( fn() => Services::get( Template::class )->show( $screen->template, $screen->args ) );
	}

	public function test_the_complaint_about_an_add_on() {
		add_filter( 'doing_it_wrong_trigger_error', '__return_false' );
		add_action( 'doing_it_wrong_run', static fn( $hook, $message ) => wp_die( $message ), 10, 2 ); // phpcs:ignore WordPress.Security.EscapeOutput -- As core prints it.

		$this->assert_escaped( fn() => AddOns::attempt( 'of_pages', static fn() => throw new \RuntimeException( self::MESSAGE ) ) );
	}

	public function test_the_notice_of_a_failed_update() {
		Services::get( Installer::class )->mark_stale();
		$this->fail_on( 'dbdelta_queries' );
		Services::get( Installer::class )->install();
		$this->assertStringContainsString( self::MESSAGE, $this->take_log() );

		$this->assert_escaped( fn() => Services::get( UpdateNotice::class )->show() );
	}

	public function test_the_notice_on_a_copy_and_its_answer() {
		update_option( 'oforum_live_site', array( 'address' => bin2hex( 'shop.test' ) ) + get_option( 'oforum_live_site' ) );
		$_POST['answer']      = 'discard';
		$_REQUEST['_wpnonce'] = wp_create_nonce( 'oforum_answer_copy' );
		$this->fail_queries();

		$this->assert_escaped( fn() => Services::get( HoldNotice::class )->show() );
		$this->assert_escaped( fn() => Services::get( HoldNotice::class )->answer() );
	}

	public function test_the_button_in_site_health() {
		$_REQUEST['_wpnonce'] = wp_create_nonce( 'oforum_trust_cloudflare' );
		$this->fail_on( 'pre_update_option_of_trusted_proxies' );

		$this->assert_escaped( fn() => Services::get( ProxyHealth::class )->trust_cloudflare() );
	}

	public function test_a_finding_in_site_health() {
		$check = static fn() => \OMobile\Diagnostics\Finding::warning( 'odd', 'Odd', self::MESSAGE, self::MESSAGE );
		add_filter( 'omobile_health_checks', static fn() => array( 'odd' => $check ) );
		add_filter( 'pre_http_request', static fn() => new \WP_Error( 'down', self::MESSAGE ), 1000 );
		$tests = apply_filters( 'site_status_tests', array( 'direct' => array() ) )['direct'];

		$this->assert_escaped( fn() => $tests['omobile_odd']['test']()['description'] );
		$this->assert_escaped( fn() => $tests['omobile_authorization']['test']()['description'] );
	}

	private function fail_on( $hook ) {
		add_filter( $hook, static fn() => throw new Failure( 'oforum_test', self::MESSAGE ) );
	}

	private function fail_queries( $pattern = '/_of_/' ) {
		add_filter( 'query', static fn( $sql ) => preg_match( $pattern, $sql ) ? throw new Failure( 'oforum_test', self::MESSAGE ) : $sql );
	}

	/** Looks at all that the work prints, returns or gives to wp_die(). */
	private function assert_escaped( $work ) {
		add_filter( 'wp_die_handler', static fn() => static fn( $html ) => throw new \LogicException( $html ) );
		ob_start();
		try {
			$html = $work();
		} catch ( \LogicException $died ) {
			$html = $died->getMessage();
		} finally {
			$printed = ob_get_clean();
		}

		$this->assertStringContainsString( 'No &lt;b&gt;such&lt;/b&gt; thing &amp; more', $printed . $html );
		$this->assertStringNotContainsString( '<b>such', $printed . $html );
	}
}
