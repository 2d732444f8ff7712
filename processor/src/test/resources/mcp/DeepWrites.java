package mcp;

import static org.assertj.core.api.Assertions.assertThat;

import io.modelcontextprotocol.spec.McpSchema;
import java.util.List;
import java.util.Map;

public class DeepWrites {
  @SuppressWarnings("deprecation")
  public static void nestedRecords() {
    var capabilities = McpSchema.ClientCapabilities.builder().roots(false).build();
    var client = McpSchema.Implementation.builder("editor", "1").build();
    var request = ObservableMcpSchema_InitializeRequest.of(McpSchema.InitializeRequest.builder("v1", capabilities, client).build());
    request.capabilities().roots().listChanged().toggle();
    request.clientInfo().version().set("2");
    assertThat(request.get().capabilities().roots().listChanged()).isTrue();
    assertThat(request.get().clientInfo()).isEqualTo(McpSchema.Implementation.builder("editor", "2").build());
  }

  public static void recordsInAList() {
    var hints = McpSchema.ToolAnnotations.builder().title("Search").build();
    var tool = McpSchema.Tool.builder("search", Map.of("type", "object")).annotations(hints).build();
    var result = ObservableMcpSchema_ListToolsResult.of(McpSchema.ListToolsResult.builder(List.of(tool)).build());
    result.tools().at(0).annotations().assign(p -> p.readOnlyHint(true).title("Find"));
    result.tools().at(0).inputSchema().put("title", "query");
    var written = result.get().tools().get(0);
    assertThat(written.annotations().readOnlyHint()).isTrue();
    assertThat(written.annotations().title()).isEqualTo("Find");
    assertThat(written.inputSchema()).isEqualTo(Map.of("type", "object", "title", "query"));
  }

  public static void boxedNumberUnderANullableParent() {
    var error = new McpSchema.JSONRPCResponse.JSONRPCError(1, "bad", null);
    var response = ObservableMcpSchema_JSONRPCResponse.of(new McpSchema.JSONRPCResponse("2.0", 1, null, error));
    response.error().code().increment();
    assertThat(response.get().error().code()).isEqualTo(2);
  }
}
