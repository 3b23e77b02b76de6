<?php

namespace OForum\Tests\Privacy;

use OForum\Tests\Uploads\UploadsTestCase;
use PHPUnit\Framework\Attributes\DataProvider;

class PrivacyTest extends UploadsTestCase {
	public function test_the_export_has_all_of_a_members_data_and_no_sign_of_a_shadow_ban() {
		$this->leave_traces();
		\OF_Moderation::shadow_ban_user( username_exists( 'member2' ) );
		$export = $this->export();

		$this->assertSame( array(), array_keys( array_diff( array_map( 'count', $export ), array( 1 ) ) ) );
		$this->assertStringContainsString( '203.0.113.7', wp_json_encode( $export['oforum-posts'] ) );
		$this->assertStringNotContainsStringIgnoringCase( 'shadow', wp_json_encode( $export ) );
	}

	public function test_an_address_without_an_account_is_not_given_the_posts_of_deleted_members() {
		$this->leave_traces();
		wp_delete_user( username_exists( 'member2' ) );

		$this->assertSame( array(), array_filter( $this->export() ) );
	}

	#[DataProvider( 'ways' )]
	public function test_erasing_or_deleting_keeps_the_text_and_nothing_that_names_its_author( $way ) {
		global $wpdb;

		$reply = $this->leave_traces();
		$id    = username_exists( 'member2' );
		if ( 'delete' === $way ) {
			wp_delete_user( $id );
		} else {
			$result = apply_filters( 'wp_privacy_personal_data_erasers', array() )['oforum']['callback']( 'member2@example.com', 1 );
			$this->assertSame( array( true, true, true ), array( $result['items_removed'], $result['items_retained'], $result['done'] ) );
			$this->assertSame( array( 'oforum-profile' ), array_keys( array_filter( $this->export() ) ) );
		}

		$post = $this->ok( null, 'GET', "replies/{$reply}" );
		$this->assertSame( array( '<p>An answer</p>', 'Deleted member', '' ), array( $post['content'], $post['author']['name'], get_post_meta( $reply, 'of_author_ip', true ) ) );
		$this->assertSame( array( array(), array(), array() ), array( $this->ok( 'admin', 'GET', "posts/{$reply}/edits" ), $this->bell( 'member' ), $this->ok( 'admin', 'GET', 'moderation/reports' ) ) );
		$this->assertSame( '0', $wpdb->get_var( $wpdb->prepare( "SELECT COUNT(*) FROM (SELECT user_id FROM {$wpdb->of_subscriptions} UNION SELECT user_id FROM {$wpdb->of_reactions} UNION SELECT user_id FROM {$wpdb->of_blocks} UNION SELECT user_id FROM {$wpdb->of_notifications}) rest WHERE user_id = %d", $id ) ) );
	}

	public static function ways() {
		return array( array( 'erase' ), array( 'delete' ) );
	}

	public function test_addresses_are_forgotten_after_ninety_days() {
		$_SERVER['REMOTE_ADDR'] = '203.0.113.7';
		$room                   = $this->room();
		$posts                  = array(
			89 => $this->thread( $room ),
			91 => $this->thread( $room ),
		);
		foreach ( $posts as $days => $id ) {
			wp_update_post(
				array(
					'ID'            => $id,
					'post_date_gmt' => gmdate(
						'Y-m-d H:i:s',
						time() - $days * DAY_IN_SECONDS
					),
				)
			);
		}
		do_action( 'of_prune_addresses' );

		$this->assertSame( array( '203.0.113.7', '' ), array_values( array_map( static fn( $id ) => get_post_meta( $id, 'of_author_ip', true ), $posts ) ) );
	}

	private function leave_traces() {
		$this->ok( 'member2', 'PUT', 'profile', array( 'links' => array( 'example.org' ) ) );
		$_SERVER['REMOTE_ADDR'] = '203.0.113.7';

		$thread = $this->thread(
			$this->room(),
			array(
				'content' => 'Hi @member2',
				'poll'    => array(
					'options' => array(
						'A',
						'B',
					),
				),
			)
		);
		$this->ok( 'member2', 'PUT', "threads/{$thread}/ballot", array( 'choices' => array( 1 ) ) );
		$this->ok( 'member2', 'PUT', "bookmarks/{$thread}" );
		$this->ok( 'member2', 'PUT', "subscriptions/thread/{$thread}" );
		\OF_Reactions::toggle( username_exists( 'member2' ), $thread, '👍' );
		$this->report( 'member2', $thread );
		$this->rest( 'POST', '/oforum/v1/attachments', 'My CV', array( 'content-disposition' => 'attachment; filename="cv.txt"' ) );

		$reply = $this->reply( $thread, array( 'content' => 'My phone number' ) );
		$this->ok( 'member2', 'PUT', "replies/{$reply}", array( 'content' => 'An answer' ) );
		$this->ok( 'member2', 'PUT', 'blocks/' . username_exists( 'admin' ) );

		$room = (int) get_post_meta( $thread, 'of_thread_room_id', true );
		$this->ok( 'admin', 'PUT', "rooms/{$room}", array( 'moderator_ids' => array( username_exists( 'member2' ) ) ) );
		$this->ok( 'member2', 'POST', "threads/{$thread}/notes", array( 'body' => 'For staff' ) );

		return $reply;
	}

	private function export() {
		$ours = array_filter( apply_filters( 'wp_privacy_personal_data_exporters', array() ), static fn( $name ) => str_starts_with( $name, 'oforum' ), ARRAY_FILTER_USE_KEY );

		return array_map( static fn( $exporter ) => $exporter['callback']( 'member2@example.com', 1 )['data'], $ours );
	}
}
