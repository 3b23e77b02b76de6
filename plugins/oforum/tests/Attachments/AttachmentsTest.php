<?php

namespace OForum\Tests\Attachments;

use OForum\Tests\Uploads\UploadsTestCase;

class AttachmentsTest extends UploadsTestCase {
	public function test_a_file_keeps_the_name_that_people_gave_it() {
		foreach ( array(
			'Q3 report (final).PDF'          => 'Q3 report (final).PDF',
			'見積書 №5 🎉.xlsx'                  => '見積書 №5 🎉.xlsx',
			"Zoë's \"notes\" & <b>; 50%.txt" => "Zoë's \"notes\" & <b>; 50%.txt",
			'a&amp;b.v1.2..zip'              => 'a&amp;b.v1.2..zip',
			'error.log.1'                    => 'error.log.1',
			'C:\\Users\\me\\plan.docx'       => 'plan.docx',
			'../../wp-config.txt'            => 'wp-config.txt',
			" two\r\nlines\0.txt . "         => 'two lines .txt',
			"gpj\u{202E}.pdf"                => 'gpj.pdf',
			"Cafe\u{301}.pdf"                => 'Café.pdf',
			"Caf\xE9.pdf"                    => "Caf\u{FFFD}.pdf",
			str_repeat( '東', 300 ) . '.pdf'  => str_repeat( '東', 57 ) . '….pdf',
		) as $given => $kept ) {
			$reply = $this->send_file( 'admin', $given );
			$this->assertSame( array( $kept, 10 ), array( $reply->body['name'] ?? $reply->json, $reply->body['size'] ?? 0 ) );

			$header = $this->call( 'admin', 'GET', 'attachments/' . substr( $reply->body['url'], -32 ) )->headers['Content-Disposition'];
			$this->assertSame( 1, preg_match( "/^attachment; filename=\"[\w .,()+-]+\"; filename\*=UTF-8''([\w%.~-]+)$/D", $header, $found ), $header );
			$this->assertSame( $kept, rawurldecode( $found[1] ) );
		}
	}

	public function test_a_refusal_names_its_cause() {
		update_option( 'of_file_megabytes', 1 );

		foreach ( array(
			array( 415, 'does not take .exe files. It takes these types: pdf, zip', 'invoice.pdf.exe', 'MZ' ),
			array( 415, 'does not take .html files', 'page.html', '<p>' ),
			array( 415, 'no extension', 'Makefile', 'all:' ),
			array( 415, 'Add it as an image', 'photo.JPG', 'bytes' ),
			array( 400, 'empty', 'nothing.txt', '' ),
			array( 400, 'No file with a name', '', 'bytes' ),
			array( 413, 'limit of 1 MB', 'large.zip', str_repeat( 'x', MB_IN_BYTES + 1 ) ),
		) as list( $status, $cause, $name, $bytes ) ) {
			$reply = $this->send_file( 'member', $name, $bytes );
			$this->assertSame( $status, $reply->status, $cause );
			$this->assertStringContainsString( $cause, $reply->body['message'] );
		}
		$this->assertSame( 201, $this->send_file( 'member', 'large.zip', str_repeat( 'x', MB_IN_BYTES ) )->status );
		$this->assertSame( 401, $this->send_file( null, 'a.pdf' )->status );
	}

	public function test_the_owner_picks_the_types_and_none_is_served_as_a_page() {
		update_option( 'of_file_types', '.HTML; *.tar.gz php,svg' );
		$this->assertSame( array( 415, 415 ), array( $this->send_file( 'admin', 'a.pdf' )->status, $this->send_file( 'admin', 'a.gz' )->status ) );

		$content = '';
		foreach ( array( 'a.html', 'a.TAR.gz', 'a.php', 'a.svg' ) as $name ) {
			$url      = $this->send_file( 'admin', $name, '<script>alert(1)</script>' )->body['url'];
			$content .= "<a href=\"{$url}\">{$name}</a>";
			$headers  = $this->call( 'admin', 'GET', 'attachments/' . substr( $url, -32 ) )->headers;
			$this->assertSame( array( 'application/octet-stream', 'nosniff' ), array( $headers['Content-Type'], $headers['X-Content-Type-Options'] ) );
			$this->assertSame( 404, $this->call( 'admin', 'GET', 'images/' . substr( $url, -32 ) )->status );
		}
		$this->thread( $this->room(), compact( 'content' ), 'admin' );
		$this->assertCount( 4, preg_grep( '~/[0-9a-f]{32}\.bin$~', array_keys( $this->on_disk( 'public' ) ) ) );

		update_option( 'of_file_types', '' );
		$this->assertSame( 'oforum_files_off', $this->send_file( 'admin', 'a.pdf' )->body['code'] );
	}

	public function test_limits_grow_with_trust() {
		$thread = $this->thread( $this->room() );
		$links  = array_map( fn() => "<a href=\"{$this->send_file( 'member2', 'a.pdf' )->body['url']}\">a.pdf</a>", range( 1, 5 ) );
		$post   = fn( $count ) => $this->try_reply( 'member2', $thread, implode( ' ', array_slice( $links, 0, $count ) ) );

		$this->assertStringContainsString( '5 files a day', $this->send_file( 'member2', 'a.pdf' )->body['message'] );
		$this->assertStringContainsString( 'can have 2 files', $post( 3 )->body['message'] );
		$this->assertSame( 'pending', $post( 2 )->body['status'] );

		$this->reply( $thread );
		update_option( 'of_trust_threshold_1', 1 );
		$this->assertSame( array( 201, 'publish' ), array( $this->send_file( 'member2', 'a.pdf' )->status, $post( 3 )->body['status'] ) );
	}

	public function test_word_lists_read_a_files_name_but_not_its_random_key() {
		$thread = $this->thread( $this->room() );
		$url    = $this->send_file( 'member2', 'a.pdf' )->body['url'];
		update_option( 'disallowed_keys', "casino\n" . substr( $url, -8 ) );

		$statuses = array_map( fn( $name ) => $this->try_reply( 'member2', $thread, "<a href=\"{$url}\">{$name}</a>" )->status, array( 'a.pdf', 'casino.pdf' ) );
		$this->assertSame( array( 201, 400 ), $statuses );
	}

	public function test_mail_and_history_link_to_a_file() {
		$thread = $this->thread( $this->room() );
		$url    = $this->send_file( 'admin', 'plan.pdf' )->body['url'];
		$reply  = $this->reply( $thread, array( 'content' => "<a href=\"{$url}\">plan.pdf</a>" ), 'admin' );
		$this->assertStringContainsString( "href=\"{$url}\"", implode( '', array_column( $this->work(), 'message' ) ) );

		$this->ok( 'admin', 'PUT', "replies/{$reply}", array( 'content' => 'Gone' ) );
		$this->assertStringContainsString( $url, wp_json_encode( $this->ok( 'admin', 'GET', "posts/{$reply}/edits" )[0]['difference'], JSON_UNESCAPED_SLASHES ) );
	}

	public function test_a_file_is_as_visible_as_its_post_and_found_by_its_name() {
		$url  = $this->send_file( 'admin', 'budget.xlsx' )->body['url'];
		$post = array( 'content' => "<a href=\"{$url}\">budget.xlsx</a>" );
		$seen = fn() => array_map( fn( $login ) => $this->call( $login, 'GET', 'attachments/' . substr( $url, -32 ) )->status, array( null, 'member', 'admin' ) );
		$this->assertSame( array( 404, 404, 200 ), $seen() );

		$id = $this->thread( $this->room( array( 'visibility' => 'members' ) ), $post, 'admin' );
		$this->thread( $this->room( array( 'name' => 'Open' ) ), $post, 'admin' );
		$this->assertSame( array( array( 404, 200, 200 ), array() ), array( $seen(), $this->on_disk( 'public' ) ) );
		$this->assertStringContainsString( 'budget', $this->call( 'member', 'GET', 'search', array( 'q' => 'budget' ) )->json );

		$this->ok( 'admin', 'PUT', "threads/{$id}", array( 'content' => 'Gone' ) );
		$this->assertSame( array( 404, 404, 200 ), $seen() );
	}
}
