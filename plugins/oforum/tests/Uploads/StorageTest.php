<?php

namespace OForum\Tests\Uploads;

use OForum\Runtime\Failure;
use OForum\Runtime\Services;
use OForum\Uploads\Folder;
use OForum\Uploads\Upload;

class StorageTest extends UploadsTestCase {
	public function test_any_length_comes_back_whole_from_both_stores_whatever_the_salts() {
		foreach ( array( 0, 1 ) as $in_database ) {
			update_option( 'of_uploads_in_database', $in_database );
			foreach ( array( 1, Upload::PIECE_BYTES, Upload::PIECE_BYTES + 1, 2 * Upload::PIECE_BYTES ) as $length ) {
				$bytes = random_bytes( $length );
				$url   = $this->send_file( 'admin', 'a.zip', $bytes )->body['url'];
				add_filter( 'salt', static fn() => "changed {$length}" );

				$this->assertSame( md5( $bytes ), md5( $this->bytes_at( $url ) ) );
			}
			$this->assertCount( 4, $this->on_disk( 'sealed' ) );
		}
	}

	public function test_a_file_that_was_altered_cut_or_lost_is_an_error_and_never_other_bytes() {
		$url    = $this->send_file( 'admin', 'a.zip', random_bytes( 2 * Upload::PIECE_BYTES ) )->body['url'];
		$path   = array_key_first( $this->on_disk( 'sealed' ) );
		$sealed = file_get_contents( $path );
		$halves = str_split( $sealed, strlen( $sealed ) / 2 );

		foreach ( array( substr_replace( $sealed, ~$sealed[99], 99, 1 ), $halves[0], $halves[1] . $halves[0], substr( $sealed, 0, 3 ) ) as $damaged ) {
			file_put_contents( $path, $damaged );
			try {
				$this->bytes_at( $url );
				$this->fail( 'It was read.' );
			} catch ( Failure $failure ) {
				$this->assertSame( 410, $failure->status );
			}
		}
		unlink( $path );
		$this->assertStringContainsString( 'copy the uploads folder again', $this->call( 'admin', 'GET', 'attachments/' . substr( $url, -32 ) )->body['message'] );
	}

	public function test_a_folder_that_takes_nothing_is_named_and_costs_no_quota() {
		global $wpdb;

		$under_a_file = static fn( $folder ) => array( 'basedir' => __FILE__ ) + $folder;
		add_filter( 'upload_dir', $under_a_file );
		foreach ( range( 1, 6 ) as $attempt ) {
			$reply = $this->send_file( 'member', 'a.pdf' );
			$this->assertSame( array( 507, 'oforum_uploads_read_only' ), array( $reply->status, $reply->body['code'] ) );
		}
		update_option( 'of_uploads_in_database', 1 );
		$this->assertSame( 507, $this->call( 'admin', 'POST', 'admin/uploads/move' )->status );
		$this->assertSame( 'database', $this->ok( 'admin', 'GET', 'admin/uploads' )['keeps_in'] );
		update_option( 'of_uploads_in_database', 0 );
		remove_filter( 'upload_dir', $under_a_file );

		// Every write to /dev/full fails as on a full disk.
		$fill_disk = static function ( $sql ) {
			if ( preg_match( "/^INSERT INTO \w+of_images .*'([0-9a-f]{32})'/", $sql, $key ) ) {
				$folder = Services::get( Folder::class )->path( 'sealed/' . substr( $key[1], 0, 2 ) );
				wp_mkdir_p( $folder );
				symlink( '/dev/full', "{$folder}/{$key[1]}.bin.unfinished.bin" );
			}

			return $sql;
		};
		add_filter( 'query', $fill_disk );
		$this->assertSame( 'oforum_uploads_full', $this->send_file( 'member', 'a.pdf' )->body['code'] );
		remove_filter( 'query', $fill_disk );

		$this->assertSame( array( '0', array() ), array( $wpdb->get_var( "SELECT COUNT(*) FROM {$wpdb->of_images}" ), $this->on_disk( 'sealed' ) ) );
		$this->assertSame( 201, $this->send_file( 'member', 'a.pdf' )->status );
	}

	public function test_a_move_that_is_cut_off_goes_on_and_leaves_only_what_is_incomplete() {
		global $wpdb;

		update_option( 'of_uploads_in_database', 1 );
		$files = array();
		foreach ( range( 1, 4 ) as $number ) {
			$bytes = random_bytes( Upload::PIECE_BYTES + $number );

			$files[ $this->send_file( 'admin', 'a.zip', $bytes )->body['url'] ] = md5( $bytes );
		}
		ksort( $files );
		$broken = array_key_first( $files );
		unset( $files[ $broken ] );
		$wpdb->query( $wpdb->prepare( "DELETE FROM {$wpdb->of_image_parts} WHERE image_key = %s AND part = 1", substr( $broken, -32 ) ) );
		$this->thread( $this->room(), array( 'content' => '<a href="' . array_key_first( $files ) . '">a.zip</a>' ), 'admin' );
		$read_all = fn() => array_map( fn( $url ) => md5( $this->bytes_at( $url ) ), array_keys( $files ) );
		$this->assertSame( array( array(), array() ), array( $this->on_disk( 'sealed' ), $this->on_disk( 'public' ) ) );

		$last = substr( array_key_last( $files ), -32 );
		$kill = static fn( $sql ) => preg_match( "/^DELETE FROM \w+of_image_parts .*{$last}/", $sql ) ? throw new Failure( 'killed', 'Killed.', 500 ) : $sql;
		add_filter( 'query', $kill );
		$this->assertSame( 500, $this->call( 'admin', 'POST', 'admin/uploads/move' )->status );
		remove_filter( 'query', $kill );
		$status = $this->ok( 'admin', 'GET', 'admin/uploads' );
		$this->assertSame( array( 'folder', 2, 2, true ), array( $status['keeps_in'], $status['database']['count'], $status['folder']['count'], $status['is_moving'] ) );
		$this->assertSame( array_values( $files ), $read_all() );

		$this->work();
		$status = $this->ok( 'admin', 'GET', 'admin/uploads' );
		$this->assertSame( array( 1, 3, false ), array( $status['database']['count'], $status['folder']['count'], $status['is_moving'] ) );
		$this->assertSame( array_values( $files ), $read_all() );
		$this->assertSame( array( substr( $broken, -32 ) ), $wpdb->get_col( "SELECT image_key FROM {$wpdb->of_image_parts}" ) );
		$this->assertSame( array( reset( $files ) ), array_map( 'md5', array_values( $this->on_disk( 'public' ) ) ) );
	}

	public function test_posts_follow_the_site_to_a_new_address_and_leave_other_forums_links_alone() {
		$file    = $this->send_file( 'admin', 'a.pdf' )->body['url'];
		$image   = $this->send_image( 'admin', self::draw( 'png', 4, 4 ) )->body['url'];
		$foreign = 'https://other.example/?of_file=' . str_repeat( 'a', 32 );
		$post    = array(
			'content'  => "<a href=\"{$file}\">a.pdf</a><img src=\"{$image}\"><a href=\"{$foreign}\">b.pdf</a>",
			'markdown' => "[a.pdf]({$file})![]({$image})[b.pdf]({$foreign})",
		);
		$id      = $this->thread( $this->room(), $post, 'admin' );
		$before  = $this->ok( 'admin', 'GET', "threads/{$id}" );
		$old     = home_url();

		add_filter( 'option_home', static fn() => 'https://new.example/blog', 99 );
		$after = $this->ok( 'admin', 'GET', "threads/{$id}" );

		foreach ( array( 'content', 'markdown' ) as $field ) {
			$this->assertSame( str_replace( $old, 'https://new.example/blog', $before[ $field ] ), $after[ $field ] );
			$this->assertStringContainsString( $foreign, $after[ $field ] );
		}
	}

	public function test_a_members_uploads_are_exported_and_only_posted_ones_outlive_them() {
		$urls = array_map( fn( $name ) => $this->send_file( 'member', $name )->body['url'], array( 'posted.pdf', 'a<b>.pdf' ) );
		$this->thread( $this->room(), array( 'content' => "<a href=\"{$urls[0]}\">posted.pdf</a>" ) );
		$exported = '';
		foreach ( apply_filters( 'wp_privacy_personal_data_exporters', array() ) as $name => $exporter ) {
			$exported .= str_contains( $name, 'uploads' ) ? wp_json_encode( $exporter['callback']( 'member@example.com', 1 ) ) : '';
		}
		$this->assertStringContainsString( 'a&lt;b&gt;.pdf', $exported );
		$this->assertStringContainsString( substr( $urls[0], -32 ), $exported );

		do_action( 'delete_user', username_exists( 'member' ) );

		$this->assertSame( array( 'Some bytes', null ), array_map( fn( $url ) => $this->bytes_at( $url ), $urls ) );
		$this->assertCount( 1, $this->on_disk( 'sealed' ) );
	}

	public function test_a_list_of_posts_costs_one_query_for_its_uploads_and_none_without_any() {
		$thread_id = $this->thread( $this->room() );
		$queries   = fn() => count( preg_grep( '/of_images/', $this->queries_of( fn() => $this->ok( null, 'GET', 'replies', array( 'thread_id' => $thread_id ) ) ) ) );
		$this->reply( $thread_id );
		$this->assertSame( 0, $queries() );

		foreach ( range( 1, 3 ) as $number ) {
			$this->reply( $thread_id, array( 'content' => "<img src=\"{$this->send_image( 'admin', self::draw( 'png', 4, 4 ) )->body['url']}\">" ), 'admin' );
		}
		$this->assertSame( 1, $queries() );
	}
}
