<?php

namespace OMobile\Tests\SourceMaps;

use OMobile\Tests\AppTestCase;
use WP_REST_Request;

class SourceMapsTest extends AppTestCase {
	private const MAP = '{"version":3,"sources":["cart.js"],"sourcesContent":["half \ud83d"],"names":[],"mappings":"AAAA"}';

	private function upload( $body, $query = array() ) {
		$this->act_as( 'admin' );
		$request = new WP_REST_Request( 'POST', '/omobile/v1/admin/source-maps' );
		$request->set_query_params(
			$query + array(
				'platform'    => 'ios',
				'app_version' => 'v2.1.0',
			)
		);
		$request->set_body( $body );

		return rest_do_request( $request )->get_data();
	}

	private function content( $id ) {
		// phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions.obfuscation_base64_decode -- The route's own encoding.
		return gzdecode( base64_decode( $this->save( 'GET', "/source-maps/{$id}" )['gzip_base64'], true ) );
	}

	private function parts() {
		return (int) $GLOBALS['wpdb']->get_var( "SELECT COUNT(*) FROM {$GLOBALS['wpdb']->omobile_source_map_parts}" );
	}

	public function test_a_large_map_comes_back_whole_and_a_new_upload_replaces_it() {
		$large = json_encode(
			array(
				'version'  => 3,
				'sources'  => array( 'a.js' ),
				'mappings' => bin2hex( random_bytes( MB_IN_BYTES ) ),
			)
		);
		$map   = $this->upload( gzencode( $large ) );

		$this->assertSame( array( '2.1.0', strlen( $large ) ), array( $map['app_version'], $map['bytes'] ) );
		$this->assertTrue( $large === $this->content( $map['id'] ) );
		$this->assertGreaterThan( 2, $this->parts() );

		$this->assertSame( $map['id'], $this->upload( "\u{FEFF})]}'\n" . self::MAP )['id'] );
		$this->assertSame( array( self::MAP, 1 ), array( $this->content( $map['id'] ), $this->parts() ) );

		$this->save( 'DELETE', "/source-maps/{$map['id']}" );
		$this->assertSame( 0, $this->parts() );
		$this->assertSame( array( 'source_map.deleted', 'source_map.uploaded', 'source_map.uploaded' ), array_column( $this->save( 'GET', '/audit' ), 'action' ) );
	}

	public function test_a_release_has_a_map_for_each_platform_and_bundle() {
		$this->upload( self::MAP );
		$this->upload( self::MAP, array( 'platform' => 'android' ) );
		$this->upload( self::MAP, array( 'app_version' => '2.2' ) );
		$this->upload( self::MAP, array( 'bundle' => 'dist/vendor.js.map' ) );

		$this->assertSame(
			array( 'vendor.js', '' ),
			array_column(
				$this->save(
					'GET',
					'/source-maps',
					array(
						'platform'    => 'ios',
						'app_version' => '2.1.0',
					)
				),
				'bundle'
			)
		);
	}

	public function test_what_is_no_source_map_is_refused_and_the_old_one_stays() {
		$id = $this->upload( self::MAP )['id'];

		foreach ( array( '', 'var bundle = 1;', '{"version":3}', '[]', substr( self::MAP, 0, -4 ) ) as $body ) {
			$this->assertSame( 'omobile_invalid_source_map', $this->upload( $body )['code'], $body );
		}
		$this->assertSame( self::MAP, $this->content( $id ) );
	}

	public function test_only_the_parts_of_an_interrupted_upload_are_pruned() {
		global $wpdb;

		$id = $this->upload( self::MAP )['id'];
		$wpdb->query( "INSERT INTO {$wpdb->omobile_source_map_parts} VALUES ('interrupted', 0, '', NOW())" );
		$wpdb->query( "UPDATE {$wpdb->omobile_source_map_parts} SET created_at = '2020-01-01'" );
		$wpdb->query( "INSERT INTO {$wpdb->omobile_source_map_parts} VALUES ('under way', 0, '', UTC_TIMESTAMP())" );

		do_action( 'omobile_prune_source_map_parts' );

		$this->assertSame( array( self::MAP, 2 ), array( $this->content( $id ), $this->parts() ) );
	}
}
