<?php

namespace OForum\Tests\Import;

use OForum\Import\OldAddresses;
use OForum\Permalinks\Urls;
use OForum\Runtime\Services;

final class OldAddressesTest extends ImportTestCase {
	public function test_each_kind_of_address_leads_to_its_place() {
		$old = OldForum::awkward();
		update_option( '_bbp_replies_per_page', 2 );
		$this->import();
		$urls = Services::get( Urls::class );
		$of   = fn( $id ) => get_permalink( $this->ours( $id ) );

		foreach ( array(
			'forums'                                  => $urls->forum(),
			'topics/page/2'                           => $urls->forum(),
			'forums/view/no-replies'                  => $urls->forum(),
			'forums/search/two+words'                 => add_query_arg( 'q', 'two%20words', $urls->search() ),
			'forums/forum/help/setup/page/3'          => $of( $old->setup ),
			'forums/forum/search/feed'                => $urls->feed( 'search-2' ),
			'forums/topic/same-title'                 => $of( $old->topic ),
			'forums/topic/same-title/page/2'          => $of( $old->first ),
			'forums/topic/same-title/page/99'         => $of( $old->topic ),
			'forums/topic/東京の天気'                      => $of( $old->tokyo ),
			'forums/topic/' . rawurlencode( '東京の天気' ) => $of( $old->tokyo ),
			'forums/reply/answer'                     => $of( $old->answer ),
			'forums/topic-tag/c'                      => $urls->tag( 'c-plus-plus' ),
			'forums/users/member/replies/page/2'      => $urls->profile( 'member' ),
			'?forum=help/setup'                       => $of( $old->setup ),
			'?topic=same-title&paged=2'               => $of( $old->first ),
			"?post_type=topic&p={$old->twin}"         => $of( $old->twin ),
			"?bbp_user={$old->member}"                => $urls->profile( 'member' ),
			'forums/topic/buy-now'                    => null,
			'forums/topic/'                           => null,
			'?p=0'                                    => null,
			'elsewhere?topic=same-title'              => null,
		) as $address => $expected ) {
			$this->assertSame( $expected, $this->find( null, $address ), $address );
		}
	}

	public function test_what_is_hidden_leads_nowhere() {
		$old = OldForum::awkward();
		$this->import();

		foreach ( array( 'forums/forum/staff', 'forums/topic/staff-secret', 'forums/topic/lost', 'forums/reply/whisper', 'forums/reply/held', 'forums/topic-tag/layoffs', "?p={$old->waiting}" ) as $address ) {
			$this->assertSame( array( null, null ), array( $this->find( null, $address ), $this->find( 'member2', $address ) ), $address );
			$this->assertNotNull( $this->find( 'admin', $address ), $address );
		}
		update_option( 'of_guest_read', 0 );
		$this->next_request();
		$this->assertSame( array( null, null ), array( $this->find( null, 'forums/topic/same-title' ), $this->find( null, 'forums/users/member' ) ) );
	}

	public function test_chosen_slugs_and_merges_are_followed_after_bbpress_is_wiped() {
		global $wpdb;

		$old = OldForum::awkward();
		update_option( '_bbp_include_root', 0 );
		update_option( '_bbp_topic_slug', 'thema' );
		$this->import();
		list( $merged, $into ) = array( $this->ours( $old->tokyo ), $this->ours( $old->topic ) );
		$this->ok( 'admin', 'POST', "threads/{$merged}/merge", array( 'into' => $into ) );
		$wpdb->query( "DELETE FROM {$wpdb->posts} WHERE post_type IN ('forum', 'topic', 'reply')" );
		$wpdb->query( "DELETE FROM {$wpdb->options} WHERE option_name REGEXP '^_bbp'" );
		$this->next_request();

		$this->assertSame( get_permalink( $into ), $this->find( null, 'thema/same-title' ) );
		$this->assertStringStartsWith( get_permalink( $into ), $this->find( null, 'thema/東京の天気' ) );
	}

	private function find( $login, $address ) {
		list( $path, $query ) = explode( '?', "{$address}?" );
		$this->act_as( $login );

		return Services::get( OldAddresses::class )->find( $path, wp_parse_args( $query ) );
	}
}
