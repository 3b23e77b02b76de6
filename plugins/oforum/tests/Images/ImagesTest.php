<?php

namespace OForum\Tests\Images;

use OForum\Content\Sanitiser;
use OForum\Tests\Uploads\UploadsTestCase;

class ImagesTest extends UploadsTestCase {
	private const PLACE = 'GPS-48.8584N';

	public static function kinds() {
		return array( array( 'jpeg' ), array( 'png' ), array( 'webp' ), array( 'gif' ) );
	}

	#[\PHPUnit\Framework\Attributes\DataProvider( 'kinds' )]
	public function test_an_upload_keeps_its_pixels_and_loses_all_else( $kind ) {
		$plain = self::draw( $kind, 40, 20 );
		$chunk = static fn( $body ) => pack( 'N', strlen( $body ) - 4 ) . $body . pack( 'N', crc32( $body ) );
		$file  = match ( $kind ) {
			'jpeg' => self::with_exif( $plain, 1 ),
			'png' => substr_replace( $plain, $chunk( "tEXtPlace\0" . self::PLACE ), 33, 0 ),
			'gif' => substr_replace( $plain, "\x21\xFF\x0BXMP DataXMP\x0C" . self::PLACE . "\0\x21\xFE\x0C" . self::PLACE . "\0", -1, 0 ),
			'webp' => $plain,
		};

		$stored = $this->stored( $this->send_image( 'member', $file . '<?php ' . self::PLACE ) );

		$this->assertStringNotContainsString( self::PLACE, $stored );
		$this->assertSame( "image/{$kind}", getimagesizefromstring( $stored )['mime'] );
		$image = imagecreatefromstring( $stored );
		$this->assertSame( array( 40, 20 ), array( imagesx( $image ), imagesy( $image ) ) );
		$this->assertGreaterThan( 200, imagecolorsforindex( $image, imagecolorat( $image, 2, 2 ) )['red'] );
	}

	public function test_a_phone_photo_is_turned_upright_and_scaled_down() {
		$reply = $this->send_image( 'member', self::with_exif( self::draw( 'jpeg', 3000, 1500 ), 6 ) );

		$this->assertSame( array( 1000, 2000 ), array( $reply->body['width'], $reply->body['height'] ) );
	}

	public function test_an_animation_keeps_its_frames_and_a_large_image_all_its_parts() {
		$gif   = self::draw( 'gif', 8, 8 );
		$start = strpos( $gif, "\x2C\0\0\0\0" );
		$loop  = substr( $gif, 0, $start ) . "\x21\xFF\x0BNETSCAPE2.0\x03\x01\0\0\0" . str_repeat( "\x21\xF9\x04\0\x0A\0\0\0" . substr( $gif, $start, -1 ), 50000 ) . ';';

		$this->assertGreaterThan( 1200000, strlen( $loop ) );
		$this->assertSame( md5( $loop ), md5( $this->stored( $this->send_image( 'member', $loop ) ) ) );
	}

	public function test_what_is_no_usable_image_is_refused_by_its_content() {
		update_option( 'of_image_megabytes', 1 );
		$png = self::draw( 'png', 40, 20 );

		foreach ( array(
			array( 415, 'not a JPEG', '' ),
			array( 415, 'a PDF, not an image. Attach it', "%PDF-1.7\n" ),
			array( 415, 'office document', "PK\x03\x04" ),
			array( 415, 'HEIC', "\0\0\0\x18ftypheic\0\0\0\0" ),
			array( 415, 'SVG drawing', '<svg xmlns="http://www.w3.org/2000/svg" onload="alert(1)"/>' ),
			array( 415, 'damaged', substr( $png, 0, 60 ) ),
			array( 415, 'damaged', "GIF89a\1\0\1\0\0\0\0<script>alert(1)</script>" ),
			array( 413, '40 megapixels', substr_replace( $png, pack( 'NN', 9000, 9000 ), 16, 8 ) ),
			array( 413, '1 MB', str_pad( $png, MB_IN_BYTES + 1 ) ),
		) as list( $status, $cause, $file ) ) {
			$reply = $this->send_image( 'member', $file );
			$this->assertSame( $status, $reply->status, $cause );
			$this->assertStringContainsString( $cause, $reply->body['message'] );
		}
	}

	public function test_limits_grow_with_trust() {
		$thread = $this->thread( $this->room() );
		$send   = fn() => $this->send_image( 'member2', self::draw( 'png', 4, 4 ) );
		$tag    = "<img src=\"{$send()->body['url']}\">";

		$this->assertSame( array( 201, 201, 201, 201, 429 ), array_map( static fn() => $send()->status, range( 1, 5 ) ) );
		$this->assertSame( array( 201, 400 ), array( $this->try_reply( 'member2', $thread, $tag )->status, $this->try_reply( 'member2', $thread, $tag . $tag )->status ) );
		update_option( 'of_trust_threshold_1', 1 );
		$this->assertSame( array( 201, 201 ), array( $send()->status, $this->try_reply( 'member2', $thread, $tag . $tag )->status ) );
	}

	public function test_a_post_holds_only_the_forums_own_images_with_their_description_as_text() {
		$key   = str_repeat( 'a', 32 );
		$clean = Sanitiser::clean( "<img onerror=x alt='\" width=7 @admin &lt;b&gt;' src='//evil.example/?of_image={$key}' height=3><img src=\"//evil.example/a.png\" alt=\"of_image={$key}\">" );

		$this->assertSame( '<p><img src="' . home_url( "/?of_image={$key}" ) . "\" loading=\"lazy\" alt=\"&quot; width=7 @admin &lt;b&gt;\">&lt;img src=\"//evil.example/a.png\" alt=\"of_image={$key}\"&gt;</p>", $clean );
		$this->assertSame( array( $clean, array() ), array( Sanitiser::clean( $clean ), \OF_Notify::parse_mentions( $clean ) ) );
	}

	public function test_an_image_goes_with_its_post_or_after_a_month_without_one() {
		global $wpdb;

		$uploads = array_map( fn() => $this->send_image( 'member', self::draw( 'png', 4, 4 ) ), range( 1, 2 ) );
		$id      = $this->thread( $this->room(), array( 'content' => "<img src=\"{$uploads[0]->body['url']}\">" ) );
		$left    = fn() => array_map( fn( $upload ) => null !== $this->stored( $upload ), $uploads );

		do_action( 'of_prune_images' );
		$this->assertSame( array( true, true ), $left() );
		$wpdb->query( "UPDATE {$wpdb->of_images} SET created_at = created_at - INTERVAL 31 DAY" );
		do_action( 'of_prune_images' );
		$this->assertSame( array( true, false ), $left() );
		wp_delete_post( $id, true );
		$this->assertSame( array( false, false ), $left() );
		$this->assertSame( array( array(), array() ), array( $this->on_disk( 'sealed' ), $this->on_disk( 'public' ) ) );
	}

	public function test_a_page_gives_a_size_to_an_image_that_was_stored_without_one() {
		global $wpdb;

		update_option( 'of_uploads_in_database', 1 );
		$url = $this->send_image( 'member', self::draw( 'jpeg', 40, 20 ) )->body['url'];
		$id  = $this->thread( $this->room(), array( 'content' => "<img src=\"{$url}\">" ) );
		$wpdb->query( "UPDATE {$wpdb->of_images} SET width = 0, height = 0" );

		$this->assertStringContainsString( "<img src=\"{$url}\" width=\"40\" height=\"20\" loading", $this->printed( null, $id ) );
		$this->assertSame( array(), preg_grep( '/of_image_parts/', $this->queries_of( fn() => $this->printed( null, $id ) ) ) );
	}

	private function stored( $upload ) {
		$this->assertSame( 201, $upload->status, $upload->json );

		return $this->bytes_at( $upload->body['url'] );
	}

	/** An Exif block with the camera's orientation, and a place after it. */
	private static function with_exif( $jpeg, $orientation ) {
		$exif = "Exif\0\0MM\0*" . pack( 'NnnnNnnN', 8, 1, 0x0112, 3, 1, $orientation, 0, 0 ) . self::PLACE;

		return substr_replace( $jpeg, "\xFF\xE1" . pack( 'n', strlen( $exif ) + 2 ) . $exif, 2, 0 );
	}
}
