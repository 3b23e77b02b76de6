<?php

namespace OForum\Tests\Profiles;

use OForum\Tests\ForumTestCase;
use PHPUnit\Framework\Attributes\DataProvider;

class ProfilesTest extends ForumTestCase {
	private const DETAILS = array(
		'bio'       => 'I like <b> & "quotes" \\o/',
		'links'     => array( 'https://example.org/me' ),
		'signature' => 'Kind regards',
		'fields'    => array(
			array(
				'label' => 'Town',
				'value' => 'Köln',
			),
		),
	);

	private $id;
	private $thread;

	protected function setUp(): void {
		parent::setUp();
		update_option( 'of_signatures_enabled', true );
		update_option( 'of_profile_fields', 'Town; Level: Beginner | Expert' );
		$this->id     = username_exists( 'member' );
		$this->thread = $this->thread( $this->room() );
	}

	public function test_details_come_back_as_typed_and_links_wait_for_trust() {
		$this->ok( 'member', 'PUT', 'profile', self::DETAILS + array( 'name' => "Zoë O'Neil & Co" ) );

		$this->assertSame( self::DETAILS, $this->details( 'member' ) );
		$this->assertSame( array( array(), '' ), array( $this->details( null )['links'], $this->details( null )['signature'] ) );
		$this->earn_trust();
		$this->assertSame( self::DETAILS, $this->details( null ) );
		$this->assertSame( "Zoë O'Neil & Co", $this->ok( null, 'GET', "threads/{$this->thread}" )['author']['name'] );
	}

	#[DataProvider( 'refused' )]
	public function test_a_refused_change_saves_nothing( $input, $words ) {
		update_option( 'disallowed_keys', 'casino' );
		update_option( 'moderation_keys', 'pills' );
		wp_update_user(
			array(
				'ID'           => $this->user( 'mod7', 2 ),
				'display_name' => 'Maria Lopez',
			)
		);
		$before = $this->ok( 'member', 'GET', 'profile' );
		$reply  = $this->call( 'member', 'PUT', 'profile', $input + self::DETAILS );

		$this->assertSame( 400, $reply->status );
		$this->assertStringContainsString( $words, $reply->body['message'] );
		$this->assertSame( $before, $this->ok( 'member', 'GET', 'profile' ) );
	}

	public static function refused() {
		$answer = static fn( $label, $value ) => array( 'fields' => array( compact( 'label', 'value' ) ) );

		return array(
			array( array( 'name' => 'maría  LOPEZ.' ), 'staff' ),
			array( array( 'name' => "M\u{0430}ria L0pez" ), 'staff' ),
			array( array( 'name' => 'Moderator' ), 'staff' ),
			array( array( 'name' => 'me@example.org' ), 'email address' ),
			array( array( 'name' => "\u{200B}" ), 'Enter a name' ),
			array( array( 'bio' => 'Best Casino' ), 'casino' ),
			array( array( 'bio' => str_repeat( 'a', 1001 ) ), 'too long' ),
			array( array( 'links' => array( 'pills.example' ) ), 'pills' ),
			array( array( 'links' => array( 'javascript:alert(1)' ) ), 'not a web address' ),
			array( $answer( 'Level', 'God' ), 'Level' ),
			array( $answer( 'Age', '3' ), 'Age' ),
		);
	}

	public function test_a_staff_name_cannot_be_had_through_wordpress_either() {
		$this->act_as( 'member' );
		$before = wp_get_current_user()->display_name;
		$this->assertSame( 200, $this->rest( 'POST', '/wp/v2/users/me', array( 'name' => 'Admin' ) )->status );

		$this->assertSame( $before, get_userdata( $this->id )->display_name );
		$this->assertSame( array( 'username_exists' ), register_new_user( 'Adm1n', 'new@example.com' )->get_error_codes() );
	}

	#[DataProvider( 'sanctions' )]
	public function test_a_ban_hides_the_details_from_others_only( $option, $value, $status ) {
		$this->earn_trust();
		$picture = $this->fill();
		$this->assertSame( $picture, $this->profile( null )['member']['avatar'] );
		update_user_option( $this->id, $option, $value );

		$this->assertSame( array(), array_filter( $this->details( 'member2' ) ) );
		$this->assertNotSame( $picture, $this->profile( 'member2' )['member']['avatar'] );
		$this->assertSame( array( self::DETAILS, self::DETAILS ), array( $this->details( 'member' ), $this->details( 'admin' ) ) );
		$this->assertSame( $status, $this->call( 'member', 'PUT', 'profile', array( 'bio' => 'New' ) )->status );
		$this->assertFalse( $this->ok( 'member', 'PUT', 'profile', array( 'listed' => false ) )['listed'] );
	}

	public static function sanctions() {
		return array( array( 'of_permission_level', -1, 403 ), array( 'of_shadow_banned', 1, 200 ) );
	}

	public function test_a_moderator_clears_a_profile_of_someone_below_them() {
		$this->fill();
		$this->user( 'mod7', 2 );
		$this->assertSame( 403, $this->call( 'member2', 'DELETE', "members/{$this->id}/profile" )->status );
		$this->assertSame( 403, $this->call( 'mod7', 'DELETE', 'members/' . $this->user( 'mod8', 2 ) . '/profile' )->status );
		$this->ok( 'mod7', 'DELETE', "members/{$this->id}/profile", array( 'reset_name' => true ) );

		$own = $this->ok( 'member', 'GET', 'profile' );
		$this->assertSame( array( array(), 'member', null ), array( array_filter( $this->details( 'member' ) ), $own['name'], $own['picture'] ) );
		$this->assertSame( 'clear_profile', $this->ok( 'admin', 'GET', 'moderation/log' )[0]['action'] );
	}

	public function test_details_are_exported_and_erased() {
		$picture = $this->fill();
		$export  = static function () {
			$exporters = apply_filters( 'wp_privacy_personal_data_exporters', array() );
			$pages     = array_map( static fn( $exporter ) => $exporter['callback']( 'member@example.com', 1 ), $exporters );

			return wp_json_encode( $pages, JSON_UNESCAPED_UNICODE | JSON_UNESCAPED_SLASHES );
		};
		$values  = array( 'Köln', 'Kind regards', 'example.org/me', $picture );
		$found   = static fn() => array_filter( $values, static fn( $value ) => str_contains( $export(), $value ) );

		$this->assertSame( $values, $found() );
		apply_filters( 'wp_privacy_personal_data_erasers', array() )['oforum']['callback']( 'member@example.com', 1 );
		$this->assertSame( array(), $found() );
	}

	public function test_counts_and_the_list_cover_only_what_the_reader_sees() {
		$closed = $this->room(
			array(
				'name'          => 'Staff',
				'visibility'    => 'role',
				'required_role' => 'editor',
			)
		);
		$editor = $this->user( 'eddie', 1, 'editor' );
		$buyer  = $this->user( 'buyer' );
		$answer = function ( $room ) {
			$thread   = $this->thread( $room, array( 'type' => 'question' ), 'admin' );
			$reply_id = $this->reply( $thread, array(), 'eddie' );
			$emoji    = '👍';
			$this->ok( 'admin', 'PUT', "threads/{$thread}/solution", compact( 'reply_id' ) );
			$this->ok( 'admin', 'POST', 'reactions', compact( 'reply_id', 'emoji' ) );
		};
		$counts = fn( $reader ) => array_values( $this->ok( $reader, 'GET', "members/{$editor}/profile" )['counts'] );

		$answer( $closed );
		$this->assertSame( array( 'member' ), $this->listed( null ) );
		$this->assertSame( array( 'eddie', 'member', 'admin' ), $this->listed( 'admin' ) );
		foreach ( array( $editor, $buyer, 999999 ) as $id ) {
			$this->assertSame( 404, $this->call( 'member', 'GET', "members/{$id}/profile" )->status );
		}
		$answer( $this->room( array( 'name' => 'Open' ) ) );
		$this->assertSame( array( array( 0, 1, 1, 1 ), array( 0, 2, 2, 2 ) ), array( $counts( null ), $counts( 'admin' ) ) );
	}

	public function test_a_surname_is_found_but_no_address_and_nobody_who_left() {
		$this->ok( 'member', 'PUT', 'profile', array( 'name' => 'Ada Byron-Lovelace' ) );
		wp_update_user(
			array(
				'ID'           => $this->user( 'shopper', 1 ),
				'display_name' => 'Jo Secret-x@example.org',
			)
		);
		$this->reply( $this->thread, array(), 'shopper' );
		$mentioned = fn( $q ) => array_column( $this->ok( 'member2', 'GET', 'members', compact( 'q' ) ), 'username' );

		$this->assertSame( array( array( 'member' ), array( 'member' ), array(), array() ), array_map( $mentioned, array( 'byr', 'Love', 'yron', 'secret' ) ) );
		$this->assertSame( array( array( 'member' ), array() ), array( $this->listed( null, 'yron' ), $this->listed( null, 'example' ) ) );
		$this->assertStringNotContainsString( '@', $this->call( null, 'GET', 'member-list' )->json );
		$this->ok( 'member', 'PUT', 'profile', array( 'listed' => false ) );
		$this->assertSame( array( 'shopper' ), $this->listed( null ) );
		update_option( 'of_member_list_enabled', '0' );
		$this->assertSame( 404, $this->call( null, 'GET', 'member-list' )->status );
	}

	private function listed( $reader, $q = '' ) {
		return array_column( $this->ok( $reader, 'GET', 'member-list', compact( 'q' ) )['members'], 'username' );
	}

	private function profile( $reader ) {
		return $this->ok( $reader, 'GET', "members/{$this->id}/profile" );
	}

	private function details( $reader ) {
		return array_intersect_key( $this->profile( $reader ), self::DETAILS );
	}

	private function earn_trust() {
		while ( ! $this->profile( 'member' )['member']['trust_level'] ) {
			$this->reply( $this->thread, array( 'content' => uniqid() ), 'member' );
		}
	}

	/** Returns the picture's address. */
	private function fill() {
		$this->ok( 'member', 'PUT', 'profile', self::DETAILS );
		ob_start();
		imagepng( imagecreatetruecolor( 300, 200 ) );

		return $this->rest( 'POST', '/oforum/v1/profile/picture', ob_get_clean(), array( 'content-type' => 'image/png' ) )->body['picture'];
	}
}
