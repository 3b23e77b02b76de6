<?php

namespace Testing\Runtime;

use OMobile\Runtime\Deadline;
use OMobile\Runtime\Privacy\PersonalData;
use OMobile\Runtime\Privacy\PersonalRowStore;
use OMobile\Runtime\Privacy\Person;
use OMobile\Tables\AnnouncementsTable;
use OMobile\Tables\RemoteConfigTable;
use Testing\SiteTestCase;

/** What every generated table class does. */
final class TableStoreTest extends SiteTestCase {
	private const AWKWARD = "100% of '%s' \\ \"%d\" -- 👍\0";

	public function test_text_stays_text_in_values_and_in_conditions() {
		$table = new AnnouncementsTable();
		$this->announce( 'Other' );
		$id = $this->announce( self::AWKWARD );

		$this->assertSame( array( $id => self::AWKWARD ), array_column( $table->all( array( 'title' => array( self::AWKWARD ) ) ), 'title', 'id' ) );
		$this->assertSame( 0, $table->delete( array( 'title' => "x' OR '1' = '1" ) ) );
	}

	public function test_an_empty_list_matches_no_row() {
		$this->announce( 'Kept' );

		$this->assertSame( 0, ( new AnnouncementsTable() )->delete( array( 'id' => array() ) ) );
	}

	public function test_json_comes_back_as_it_was_given() {
		$value = json_decode( '{"map":{},"list":[],"price":1.0}' );
		$saved = ( new RemoteConfigTable() )->save(
			array(
				'key'   => 'k',
				'type'  => 'json',
				'value' => $value,
			)
		);

		$this->assertSame( '{"map":{},"list":[],"price":1.0}', wp_json_encode( $saved['value'], JSON_PRESERVE_ZERO_FRACTION ) );
	}

	public function test_saving_over_a_row_keeps_its_creation_time_and_resets_what_is_not_given() {
		global $wpdb;

		$table = new RemoteConfigTable();
		$entry = array(
			'key'   => 'k',
			'type'  => 'number',
			'value' => 1,
		);
		$table->insert(
			$entry + array(
				'is_demo'    => true,
				'created_at' => '2020-01-01 00:00:00',
			)
		);

		$this->assertFalse( $table->save( $entry )['is_demo'] );
		$this->assertSame( array( '2020-01-01 00:00:00' ), $wpdb->get_col( "SELECT created_at FROM {$wpdb->omobile_remote_config}" ) );
	}

	public function test_deleting_in_batches_stops_at_the_deadline_and_goes_on_later() {
		global $wpdb;

		$wpdb->query( "INSERT INTO {$wpdb->omobile_announcements} (type, title, body, created_at, updated_at) SELECT 'toast', seq, '', NOW(), NOW() FROM seq_1_to_2500" );
		$table = new AnnouncementsTable();
		$table->delete_in_batches( array( 'title <>' => '7' ), new Deadline( 0 ) );
		$this->assertSame( 1500, $table->count() );

		$table->delete_in_batches( array( 'title <>' => '7' ), new Deadline() );
		$this->assertSame( array( '7' ), array_column( $table->all(), 'title' ) );
	}

	public function test_a_row_is_a_persons_by_their_id_or_by_their_device_while_it_names_nobody() {
		global $wpdb;

		$rows   = "(SELECT 1 AS id, 7 AS user_id, 'other' AS install_id UNION SELECT 2, 0, 'phone' UNION SELECT 3, 8, 'phone' UNION SELECT 4, 0, 'other') AS t";
		$theirs = static function ( $person ) use ( $wpdb, $rows ) {
			$known_by  = array(
				'user_id'    => 'user',
				'install_id' => 'install',
			);
			$condition = PersonalRowStore::condition( $person, $known_by );

			// phpcs:ignore WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- The condition is what is tested.
			return $wpdb->get_col( "SELECT id FROM {$rows} WHERE {$condition}" );
		};

		$this->assertSame( array( '1', '2' ), $theirs( new Person( 7, array( 'install' => array( 'phone' ) ) ) ) );
		$this->assertSame( array(), $theirs( new Person( 0, array( 'install' => array() ) ) ) );
	}

	public function test_exported_text_is_not_read_as_html() {
		$this->assertSame( '&lt;a>Q & A &amp;lt;', PersonalData::as_text( '<a>Q & A &lt;' ) );
	}

	private function announce( $title ) {
		return ( new AnnouncementsTable() )->insert(
			array(
				'type'  => 'toast',
				'title' => $title,
				'body'  => '',
			)
		);
	}
}
