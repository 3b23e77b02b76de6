<?php

namespace OForum\Tests\Uploads;

use OForum\Runtime\Services;
use OForum\Tests\ForumTestCase;
use OForum\Uploads\Folder;
use OForum\Uploads\Uploads;
use OForum\Uploads\UploadStore;

abstract class UploadsTestCase extends ForumTestCase {
	/** The rows of earlier tests are put back, but their files stay. */
	protected function setUp(): void {
		parent::setUp();
		Services::get( Folder::class )->clear();
	}

	protected function send_file( $login, $name, $bytes = 'Some bytes' ) {
		$this->act_as( $login );
		$headers = array(
			'content-type'        => 'application/octet-stream',
			'content-disposition' => "attachment; filename*=UTF-8''" . rawurlencode( $name ),
		);

		return $this->rest( 'POST', '/oforum/v1/attachments', $bytes, $headers );
	}

	protected function send_image( $login, $bytes ) {
		$this->act_as( $login );

		return $this->rest( 'POST', '/oforum/v1/images', $bytes, array( 'content-type' => 'image/png' ) );
	}

	/** The bytes behind an upload's address, or null once it is deleted. */
	protected function bytes_at( $url ) {
		$upload = Services::get( UploadStore::class )->find( substr( $url, -32 ) );

		return $upload ? implode( '', iterator_to_array( Services::get( Uploads::class )->read( $upload ) ) ) : null;
	}

	/** The contents of the uploads in a part of the folder, `public` or `sealed`, by path. */
	protected function on_disk( $part ) {
		$paths = glob( Services::get( Folder::class )->path( "{$part}/*/*" ) );

		return array_combine( $paths, array_map( 'file_get_contents', $paths ) );
	}

	/** A thread's opening post as a page prints it. */
	protected function printed( $login, $thread_id ) {
		$this->next_request();
		$thread = $this->ok( $login, 'GET', "threads/{$thread_id}" );
		ob_start();
		\OF_Template::body( $thread );

		return ob_get_clean();
	}

	protected static function draw( $kind, $width, $height ) {
		$image = imagecreatetruecolor( $width, $height );
		imagefill( $image, 0, 0, 0xFF0000 );
		ob_start();
		call_user_func( "image{$kind}", $image );

		return ob_get_clean();
	}
}
