<?php

namespace OMobile\Tests\ContentHealth;

use OMobile\ContentHealth\ContentCheck;
use OMobile\Runtime\Deadline;
use OMobile\Runtime\Services;
use OMobile\Tests\AppTestCase;

final class ContentHealthTest extends AppTestCase {
	protected function setUp(): void {
		global $wpdb;

		parent::setUp();
		$wpdb->query( "DELETE FROM {$wpdb->posts}" );
		$wpdb->query( "DELETE FROM {$wpdb->omobile_content_health}" );
		$this->act_as( 'admin' );
	}

	private function post( $fields = array() ) {
		return wp_insert_post( $fields + wp_parse_args( 'post_title=Untold&post_status=publish' ) );
	}

	private function issues( $filter = array() ) {
		return array_column( $this->save( 'GET', '/content-health', $filter ), 'issues', 'id' );
	}

	public function test_a_post_drops_off_as_it_is_mended() {
		$id    = $this->post( array( 'post_title' => 'Fish &amp; <b>chips</b>' ) );
		$image = wp_insert_attachment( array( 'post_mime_type' => 'image/png' ) );
		$row   = $this->save( 'GET', '/content-health' )[0];
		$this->assertSame( array( 'Fish & chips', array( 'missing_image', 'empty_excerpt', 'empty_content' ), get_edit_post_link( $id, 'raw' ) ), array( $row['title'], $row['issues'], $row['edit_url'] ) );

		wp_update_post( wp_parse_args( "ID={$id}&post_content=Words&post_excerpt=Few" ) );
		$this->assertSame( array( $id => array( 'missing_image' ) ), $this->issues() );
		update_post_meta( $id, '_thumbnail_id', $image );
		$this->assertSame( array(), $this->issues() );

		wp_delete_attachment( $image, true );
		do_action( 'omobile_check_content' );
		$this->assertSame( array( $id => array( 'missing_image' ) ), $this->issues() );
	}

	public function test_content_is_empty_when_a_reader_would_see_nothing() {
		$cases = array(
			"<!-- wp:paragraph -->\n<p></p>\n<!-- /wp:paragraph -->" => true,
			"<p>&nbsp;\u{A0}<br></p>"   => true,
			'0'                         => false,
			'<img src="a.png" alt="">'  => false,
			'<!-- wp:latest-posts /-->' => false,
			'[gallery]'                 => false,
		);
		foreach ( $cases as $content => $is_empty ) {
			$id = $this->post( array( 'post_content' => (string) $content ) );
			$this->assertSame( $is_empty, isset( $this->issues( array( 'issue' => 'empty_content' ) )[ $id ] ), $content );
		}
	}

	public function test_only_published_posts_of_the_checked_types_are_listed() {
		$this->post( array( 'post_status' => 'draft' ) );
		wp_trash_post( $this->post() );
		wp_delete_post( $this->post(), true );
		$page = $this->post( array( 'post_type' => 'page' ) );
		$this->assertSame( 0, $this->save( 'GET', '/content-health/summary' )['flagged_posts'] );

		add_filter( 'omobile_content_health_post_types', fn() => array( 'page' ) );
		$this->save( 'POST', '/content-health/check' );
		$this->assertSame( array( $page => array( 'missing_image', 'empty_content' ) ), $this->issues( array( 'search' => 'told' ) ) );
		$this->assertSame( array(), $this->issues( array( 'search' => '%' ) ) );
	}

	public function test_the_scheduled_check_goes_in_batches_and_finds_what_changed_behind_its_back() {
		global $wpdb;

		// phpcs:ignore WordPress.DB.PreparedSQL.NotPrepared
		$wpdb->query( "INSERT INTO {$wpdb->posts} (post_title, post_content, post_excerpt, to_ping, pinged, post_content_filtered) VALUES " . implode( ',', array_fill( 0, 450, "('A', 'B', '', '', '', '')" ) ) );
		$step = function () {
			$this->next_request();
			$queries = $this->queries_of( fn() => Services::get( ContentCheck::class )->run( new Deadline( 0 ) ) );
			$summary = $this->save( 'GET', '/content-health/summary' );
			$this->assertLessThan( 15, count( $queries ) );

			return array( $summary['empty_excerpt'], $summary['in_progress'], null !== $summary['checked_at'] );
		};
		$this->assertSame( array( array( 200, true, false ), array( 400, true, false ), array( 450, false, true ) ), array( $step(), $step(), $step() ) );

		$wpdb->query( "UPDATE {$wpdb->posts} SET post_excerpt = 'C' ORDER BY ID LIMIT 100" );
		$wpdb->query( "DELETE FROM {$wpdb->posts} ORDER BY ID DESC LIMIT 30" );
		$this->next_request();
		do_action( 'omobile_check_content' );
		$this->assertSame( array( 420, 420, 320, 0 ), array_slice( array_values( $this->save( 'GET', '/content-health/summary' ) ), 0, 4 ) );
	}
}
