<?php

namespace OForum\Tests\Pages;

use OF_Notify;
use OForum\Access\Viewer;
use OForum\Pages\PageList;
use OForum\Pages\Template;
use OForum\Runtime\Services;
use OForum\Tests\ForumTestCase;
use PHPUnit\Framework\Attributes\DataProvider;
use PHPUnit\Framework\Attributes\TestWith;
use RuntimeException;

final class AddOnsTest extends ForumTestCase {
	/** What _doing_it_wrong() was told. */
	private $complaints = array();

	protected function setUp(): void {
		parent::setUp();
		add_filter( 'doing_it_wrong_trigger_error', '__return_false' );
		add_action( 'doing_it_wrong_run', fn( $hook, $message ) => array_push( $this->complaints, "{$hook}: {$message}" ), 10, 2 );
	}

	protected function tearDown(): void {
		$_GET = array();
		$GLOBALS['wp_query']->init();
		parent::tearDown();
	}

	#[TestWith( array( 'everyone', array( true, true, true ) ) )]
	#[TestWith( array( 'members', array( false, true, true ) ) )]
	#[TestWith( array( 'moderators', array( false, false, true ) ) )]
	public function test_a_page_is_shown_to_those_whom_it_is_for( $for, $expected ) {
		$this->register( 'of_pages', compact( 'for' ) + self::entry( 'rules' ) );
		$sees = fn( $login ) => str_contains( $this->html( $login, '', 'of_view=rules' ), 'Their words' );

		$this->assertSame( $expected, array_map( $sees, array( null, 'member', 'admin' ) ) );
		$this->assertSame( home_url( '/forum/?of_view=rules' ), \OF_Template::page_url( 'rules' ) );
		$this->assertSame( array(), $this->complaints );
	}

	public function test_a_closed_forum_closes_an_add_on_s_page_too() {
		$this->register( 'of_pages', self::entry( 'rules' ) + array( 'even_if_closed' => true ) );
		update_option( 'of_guest_read', 0 );

		$this->assertNull( $this->screen( null, '', 'of_view=rules' ) );
	}

	public function test_a_tab_for_the_owner_is_hidden_from_others_and_from_templates_of_version_1_0() {
		$this->register( 'of_profile_tabs', array( 'for' => 'owner' ) + self::entry( 'diary' ) );

		$this->assertStringContainsString( 'Their words about member', $this->html( 'member', 'of_profile=member', 'tab=diary' ) );
		$this->assertStringNotContainsString( 'Their', $this->html( 'admin', 'of_profile=member', 'tab=diary' ) );
		$this->assertSame(
			array( 'threads', 'replies', 'bookmarks', 'notifications', 'subscriptions', 'blocked' ),
			array_keys( $this->screen( 'member', 'of_profile=member' )->args['tab_urls'] )
		);
	}

	public static function mistakes() {
		$adding = static fn( $entry ) => static fn( $tabs ) => array( $entry, ...$tabs );

		return array(
			array( 'must be an array with a slug', $adding( 'diary' ) ),
			array( 'must be an array with a slug', $adding( self::entry( 'My Diary' ) ) ),
			array( '“replies” is taken', $adding( self::entry( 'replies' ) ) ),
			array( '“label” must be text', $adding( array( 'label' => array() ) + self::entry( 'diary' ) ) ),
			array( '“render” must be callable', $adding( array( 'render' => 'no_such_function' ) + self::entry( 'diary' ) ) ),
			array( '“for” must be everyone | owner', $adding( array( 'for' => 'onwer' ) + self::entry( 'diary' ) ) ),
			array( 'did not return the list', '__return_null' ),
			array( 'threw “Out of order”', static fn() => throw new RuntimeException( 'Out of order' ) ),
		);
	}

	#[DataProvider( 'mistakes' )]
	public function test_a_bad_registration_is_named_and_changes_nothing( $complaint, $filter ) {
		$before = $this->html( 'member', 'of_profile=member' );
		add_filter( 'of_profile_tabs', $filter );

		$this->assertStringContainsString( 'Replies', $before );
		$this->assertSame( $before, $this->html( 'member', 'of_profile=member' ) );
		$this->assertCount( 1, $this->complaints );
		$this->assertStringContainsString( $complaint, $this->complaints[0] );
	}

	public function test_a_page_that_throws_half_way_shows_none_of_its_output() {
		$render = static function () {
			echo '<div>Half';
			ob_start();
			throw new RuntimeException( 'Out of order' );
		};
		$this->register( 'of_pages', compact( 'render' ) + self::entry( 'rules' ) );

		$html = $this->html( null, '', 'of_view=rules' );

		$this->assertStringContainsString( 'has failed', $html );
		$this->assertStringNotContainsString( 'Half', $html );
		$this->assertStringStartsWith( 'of_pages: A callback threw “Out of order”', $this->complaints[0] );
		$this->assertSame( 500, $this->screen( null, '', 'of_view=rules' )->status );
	}

	public function test_a_page_that_returns_its_html_is_told_to_print_it() {
		$this->register( 'of_pages', array( 'render' => static fn() => '<p>Rules</p>' ) + self::entry( 'rules' ) );
		$this->html( null, '', 'of_view=rules' );

		$this->assertSame( array( 'of_pages: A “render” callback must print its HTML, not return it.' ), $this->complaints );
	}

	public function test_a_notification_gets_a_whole_address_and_names_a_wrong_argument() {
		$this->register( 'of_notification_types', array( 'message' => static fn() => 'Hello' ) + self::entry( 'hello' ) );
		$send = static fn( $query ) => OF_Notify::send( username_exists( 'member2' ), 'hello', wp_parse_args( $query ) );

		$this->assertStringContainsString( 'no argument “post”', $send( 'post=1' )->get_error_message() );
		$this->assertStringContainsString( 'data must be an array', $send( 'data=x' )->get_error_message() );
		$send( 'url=/forum/?of_view=rules#top' );
		$this->assertSame( array( home_url( '/forum/?of_view=rules#top' ) ), $this->bell( 'member2', 'url' ) );
	}

	public function test_a_thread_fires_its_template_actions_in_order_and_outlasts_one_that_throws() {
		$thread = $this->thread( $this->room(), array( 'poll' => array( 'options' => array( 'Tea', 'Coffee' ) ) ) );
		$hooks  = array( 'of_thread_badges', 'of_before_thread', 'of_before_post', 'of_post_byline', 'of_before_post_content' );
		$hooks  = array( ...$hooks, 'of_after_post_content', 'of_post_footer', 'of_after_post', 'of_after_thread' );
		foreach ( $hooks as $hook ) {
			add_action( $hook, static fn( $post ) => printf( '{%s %d}', esc_html( $hook ), (int) $post['id'] ) );
		}
		add_action( 'of_after_post_content', static fn() => throw new RuntimeException( 'Out of order' ), 20 );
		$this->register( 'of_post_actions', array( 'url' => 'https://example.com/?a=1&b=2' ) + self::entry( 'share' ) );

		$html = $this->html( 'member', 'of_thread=a-title' );

		preg_match_all( "/\{(\w+) {$thread}\}/", $html, $fired );
		$this->assertSame( $hooks, $fired[1] );
		$this->assertStringContainsString( 'Coffee', $html );
		$this->assertStringContainsString( '<a class="of-tool" href="https://example.com/?a=1&#038;b=2">Their &lt;label&gt;</a>', $html );
		$this->assertCount( 1, $this->complaints );
		$this->assertFalse( doing_action( 'of_after_post_content' ) );
	}

	public function test_a_registered_notification_is_sent_once_and_only_to_those_who_may_see_its_post() {
		$message = static fn( $facts ) => "{$facts['sender']} gave {$facts['data']['stars']} stars to “{$facts['title']}”";
		$this->register( 'of_notification_types', array( 'slug' => 'starred' ) + compact( 'message' ) );
		$open    = $this->thread( $this->room() );
		$closed  = $this->thread( $this->room( wp_parse_args( 'name=Staff&visibility=role&required_role=editor' ) ), array(), 'admin' );
		$send    = static fn( $post_id ) => OF_Notify::send(
			username_exists( 'member2' ),
			'starred',
			wp_parse_args( "post_id={$post_id}&once={$post_id}&from_user=1&data[stars]=5" )
		);

		$this->assertGreaterThan( 0, $send( $open ) );
		$this->assertSame( array( 0, 0 ), array( $send( $open ), $send( $closed ) ) );
		$this->assertSame( array( get_userdata( 1 )->display_name . ' gave 5 stars to “A title”' ), $this->bell( 'member2', 'message' ) );
		$this->assertSame( array( get_permalink( $open ) ), $this->bell( 'member2', 'url' ) );
		$this->assertStringContainsString( 'gave 5 stars', $this->work()[0]['subject'] );
	}

	public function test_a_bad_notification_type_gives_an_error_and_our_own_still_go_out() {
		$member = username_exists( 'member2' );
		$this->register( 'of_notification_types', self::entry( 'new_reply' ) );
		$this->register( 'of_notification_types', array( 'message' => static fn() => throw new RuntimeException( 'Out of order' ) ) + self::entry( 'broken' ) );

		$this->assertInstanceOf( \WP_Error::class, OF_Notify::send( $member, 'unknown' ) );
		$this->assertInstanceOf( \WP_Error::class, OF_Notify::send( $member, 'broken' ) );
		$this->reply( $this->thread( $this->room() ) );

		$this->assertSame( array( array( 'new_reply' ), array() ), array( $this->bell( 'member' ), $this->bell( 'member2' ) ) );
		$this->assertCount( 2, array_unique( $this->complaints ) );
	}

	private static function entry( $slug ) {
		return array(
			'slug'   => $slug,
			'title'  => 'Their title',
			'label'  => 'Their <label>',
			'render' => static fn( $member = null ) => printf( 'Their words about %s', esc_html( $member->user_login ?? 'nobody' ) ),
		);
	}

	private function register( $hook, $entry ) {
		add_filter( $hook, static fn( $entries ) => array( ...$entries, $entry ) );
	}

	/** Takes what the rewrite rules would read from the path, and the address's query. */
	private function screen( $login, $vars, $query = '' ) {
		$this->next_request();
		$this->act_as( $login );
		$_GET = wp_parse_args( $query );

		$GLOBALS['wp_query']->query_vars = apply_filters( 'request', wp_parse_args( $vars ) );

		return Services::get( PageList::class )->screen_for( Viewer::current() );
	}

	private function html( $login, $vars, $query = '' ) {
		$screen = $this->screen( $login, $vars, $query );
		if ( ! $screen ) {
			return '';
		}
		$screen->args['account'] = null;

		return Services::get( Template::class )->screen( $screen );
	}
}
